// Shows the messages of each mistaken example under it.
for (const result of document.querySelectorAll('.mistakes .result')) {
  const { diagnostics } = result.querySelector('unit-text');
  result.append(...diagnostics.map(({ message }) => create('p', { className: 'message' }, message)));
}
