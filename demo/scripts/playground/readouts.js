// Shows the quantity's speech, plain text and markup.
document.querySelector('#playground').addEventListener('typeset', ({ detail: quantity }) => {
  const { lang, spokenText, plainText, outerHTML } = quantity;
  Object.assign(document.querySelector('#spoken'), { lang: lang || 'en', textContent: spokenText });
  Object.assign(document.querySelector('#plain'), { lang: lang || 'en', textContent: plainText });

  const scripts = ['unit-text.js', ...(lang ? [`locales/${lang}.js`] : [])];
  const lines = [...scripts.map((path) => `<script src="${path}"></script>`), outerHTML];
  document.querySelector('#markup').textContent = lines.join('\n');
});
