// Shows each example beside its own markup, so that the two cannot differ.
{
  const dedent = (text) => {
    const [indent] = /\n */.exec(text) ?? ['\n'];
    return text.replaceAll(indent, '\n').trim();
  };

  // Splitting on a captured pattern leaves the matches at the odd places.
  const wrapMatches = (text, pattern, wrap) =>
    text.split(pattern).map((part, index) => (index % 2 ? wrap(part) : part));

  const highlightTag = (tag) =>
    create(
      'span',
      { className: 'tag' },
      ...wrapMatches(tag, /([\w-]+="[^"]*")/, (pair) => create('span', { className: 'attribute' }, pair)),
    );

  for (const example of document.querySelectorAll('.examples > li')) {
    const markup = create(
      'pre',
      { className: 'markup' },
      ...wrapMatches(dedent(example.innerHTML), /(<[^>]+>)/, highlightTag),
    );
    const result = create('div', { className: 'result' }, ...example.childNodes);
    example.append(markup, result);
    if (example.closest('.mistakes')) {
      const { diagnostics } = result.querySelector('unit-text');
      result.append(...diagnostics.map(({ message }) => create('p', { className: 'message' }, message)));
    }
  }
}
