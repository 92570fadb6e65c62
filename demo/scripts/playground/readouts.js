// Shows the quantity's speech, plain text and markup.
document.querySelector('#playground').addEventListener('typeset', ({ detail: quantity }) => {
  const { lang, spokenText, plainText } = quantity;
  Object.assign(document.querySelector('#spoken'), { lang: lang || 'en', textContent: spokenText });
  Object.assign(document.querySelector('#plain'), { lang: lang || 'en', textContent: plainText });

  const asWritten = quantity.cloneNode(true);
  // A converted quantity gives itself this attribute.
  asWritten.removeAttribute('translate');

  const packs = new Set([lang, quantity.getAttribute('source-lang')].filter((tag) => tag && tag !== 'en-US'));
  const scripts = ['unit-text.js', ...[...packs].map((tag) => `locales/${tag}.js`)];
  // Without the first two, a blank file is read in quirks mode, and in a legacy encoding.
  const lines = [
    '<!doctype html>',
    '<meta charset="utf-8">',
    ...scripts.map((path) => `<script src="${path}"></script>`),
    asWritten.outerHTML,
  ];
  document.querySelector('#markup').textContent = lines.join('\n');
});
