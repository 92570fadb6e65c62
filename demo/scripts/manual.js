// Gives each block of code a Copy button, and runs the examples of markup, which a visitor may edit.
{
  const site = new URL('..', document.currentScript.src);

  // An example is a whole page that loads the script, or markup with its results in comments. The tests check both.
  const EXAMPLE = /^<!doctype[^]*unit-text\.js|<\/(unit|digit)-text>\s*<!--/;

  /** Its scripts are the site's downloads, wherever the example keeps them. */
  function pageOf(markup) {
    const script = /<script[^>]*unit-text/.test(markup) ? '' : '<script src="unit-text.js"></script>';
    const head = `<base href="${site}"><link rel="stylesheet" href="styles/frame.css">${script}`;
    return `<!doctype html>${head}${markup.replaceAll('src="/', 'src="')}`;
  }

  // Each has a frame, since its presets and labels would hold for the whole page.
  function run(code, figure, number) {
    const frame = create('iframe', { title: `The result of example ${number}`, loading: 'lazy' });
    const messages = create('div', { role: 'status' });
    frame.addEventListener('load', () => {
      const page = frame.contentDocument.documentElement;
      page.lang ||= 'en';
      new ResizeObserver(() => (frame.style.height = `${page.offsetHeight}px`)).observe(page);
      const quantities = [...page.querySelectorAll('unit-text, digit-text')];
      const texts = new Set(
        quantities.flatMap(({ diagnostics = [] }) => diagnostics.map((one) => one.message)),
      );
      messages.replaceChildren(...[...texts].map((text) => create('p', { className: 'message' }, text)));
    });
    const show = () => (frame.srcdoc = pageOf(code.textContent));
    code.addEventListener('input', show);
    show();
    figure.append(frame, messages);
  }

  function editButton(code, number) {
    const button = create('button', { type: 'button' }, 'Edit');
    button.addEventListener('click', () => {
      const field = {
        role: 'textbox',
        ariaMultiLine: 'true',
        ariaLabel: `Example ${number}`,
        spellcheck: false,
      };
      Object.assign(code, field, { autocapitalize: 'off', contentEditable: 'plaintext-only' });
      code.focus();
    });
    return button;
  }

  function removeResults(code) {
    for (const comment of code.querySelectorAll('.hljs-comment')) {
      comment.previousSibling.textContent = comment.previousSibling.textContent.trimEnd();
      comment.remove();
    }
  }

  document.querySelectorAll('pre > code').forEach((code, index) => {
    const block = code.parentElement;
    code.id = `code-${index + 1}`;
    const copy = create('button', { type: 'button', ariaLive: 'polite' }, 'Copy');
    copy.dataset.copy = code.id;
    const tools = create('div', { className: 'tools' }, copy);
    const figure = create('div', { className: 'code' }, tools);
    block.replaceWith(figure);
    figure.append(block);
    if (!code.matches('.language-html') || !EXAMPLE.test(code.textContent)) return;
    removeResults(code);
    tools.prepend(editButton(code, index + 1));
    run(code, figure, index + 1);
  });

  const contents = document.querySelector('#contents');
  contents.addEventListener('click', ({ target }) => target.matches('a') && contents.hidePopover());
}
