// Typesets what the form holds, and tells the other scripts with a `typeset` event.
{
  const form = document.querySelector('#playground');
  const result = document.querySelector('#result');
  const settings = form.querySelectorAll('.settings [name]');
  const requestedPacks = new Set();

  function loadPack(tag) {
    if (requestedPacks.has(tag)) return;
    requestedPacks.add(tag);
    const script = create('script', { src: `locales/${tag}.js` });
    script.addEventListener('load', typeset);
    script.addEventListener('error', () => {
      document.querySelector('#notice').textContent = `The language pack “${tag}” did not load.`;
    });
    document.head.append(script);
  }

  function typeset() {
    const { q, element, lang, 'source-lang': sourceLang } = form.elements;
    const quantity = document.createElement(element.value || 'unit-text');
    document.querySelector('#notice').replaceChildren();
    for (const { name, value } of settings) {
      if (value && name !== 'element') quantity.setAttribute(name, value);
    }
    // Markdown would take these for emphasis in the content.
    if (/[_*]/.test(q.value)) quantity.setAttribute('value', q.value);
    else quantity.textContent = q.value;
    // American English is built in.
    for (const { value } of [lang, sourceLang]) if (value && value !== 'en-US') loadPack(value);
    const hint = create('p', { className: 'hint' }, 'Type a quantity, such as 9.81 m/s2, or try a sample.');
    result.replaceChildren(q.value.trim() ? quantity : hint);
    form.dispatchEvent(new CustomEvent('typeset', { detail: quantity }));
  }

  form.addEventListener('input', typeset);
  form.elements.q.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
  });
  document.querySelector('#clear').addEventListener('click', () => {
    for (const setting of settings) setting.value = '';
    typeset();
  });
}
