// Hands a sample or the visitor's text to a <units-find>, and says what it found.
{
  const STORAGE_KEY = 'unit-text-demo-finding';
  const OWN = 'own';

  const form = document.querySelector('#finding');
  const finder = form.querySelector('units-find');
  const unitsSwitch = form.querySelector('units-switch');
  const settings = form.querySelectorAll('select');
  const choices = form.querySelectorAll('.samples button');

  /** A draft is the values of the form: a text, with its settings. */
  function firstDraftOf(name) {
    if (name === OWN) return { article: '', subject: 'everyday', 'source-lang': '', conversion: '' };
    const { content, dataset } = document.getElementById(name);
    const paragraphs = [...content.children].map(({ textContent }) =>
      textContent.replace(/\s+/g, ' ').trim(),
    );
    const { subject, sourceLang } = dataset;
    return { article: paragraphs.join('\n\n'), subject, 'source-lang': sourceLang, conversion: '' };
  }

  function restore() {
    try {
      return JSON.parse(sessionStorage.getItem(STORAGE_KEY));
    } catch {
      return null;
    }
  }

  const state = restore() ?? { shown: choices[0].value, drafts: {} };

  function save() {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(state));
    } catch {
      // Where storage is refused, the drafts last while the page is open.
    }
  }

  async function summarize() {
    await finder.updateComplete;
    const quantities = [...finder.querySelectorAll('unit-text')];
    const count = quantities.length === 1 ? '1 quantity' : `${quantities.length} quantities`;
    document.querySelector('#count').textContent = finder.textContent.trim()
      ? `${count} found. What is not sure is left alone.`
      : 'Paste a text, or show a sample.';
    const messages = new Set(
      quantities.flatMap(({ diagnostics }) => diagnostics.map(({ message }) => message)),
    );
    document
      .querySelector('#problems')
      .replaceChildren(...[...messages].map((text) => create('li', {}, text)));
  }

  function showMarkup() {
    const chosen = [...settings].filter(({ value }) => value);
    const attributes = chosen.map(({ name, value }) => ` data-${name}="${value}"`).join('');
    const language = form.elements['source-lang'].value;
    const packs = /^(en-|$)/.test(language) ? [] : [language];
    document.querySelector('#markup').textContent = [
      `<script defer src="/unit-text.js" data-find="main" data-system="reader"${attributes}></script>`,
      ...packs.map((tag) => `<script defer src="/locales/${tag}.js"></script>`),
      `<units-switch systems="${unitsSwitch.getAttribute('systems')}"></units-switch>`,
    ].join('\n');
  }

  function show(name) {
    state.shown = name;
    const draft = state.drafts[name] ?? firstDraftOf(name);
    for (const [field, value] of Object.entries(draft)) form.elements[field].value = value;
    document.querySelector('#question').hidden = name !== OWN;
    for (const choice of choices) choice.ariaPressed = String(choice.value === name);
    for (const { name, value } of settings) finder.setAttribute(name, value);
    finder.lang = draft['source-lang'] || 'en';
    finder.replaceChildren(...draft.article.split(/\n\s*\n/).map((text) => create('p', {}, text)));
    showMarkup();
    summarize();
    save();
  }

  /** A text that neither starts nor ends with words of the sample is no edit of it. */
  function replacesSample(text) {
    const sample = firstDraftOf(state.shown).article;
    return !sample.includes(text.slice(0, 20)) && !sample.includes(text.slice(-20));
  }

  function edit() {
    const fields = [form.elements.article, ...settings];
    const draft = Object.fromEntries(fields.map(({ name, value }) => [name, value]));
    if (state.shown !== OWN && replacesSample(draft.article)) {
      delete state.drafts[state.shown];
      state.drafts[OWN] = { ...firstDraftOf(OWN), ...state.drafts[OWN], article: draft.article };
      show(OWN);
    } else {
      state.drafts[state.shown] = draft;
      show(state.shown);
    }
  }

  for (const field of [form.elements.article, ...settings]) field.addEventListener('input', edit);
  for (const choice of choices) choice.addEventListener('click', () => show(choice.value));
  unitsSwitch.addEventListener('change', summarize);
  show(state.shown);
}
