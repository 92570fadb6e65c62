// Marks each diagnostic in the input, and lists the messages under it.
{
  const source = document.querySelector('#source');
  const marks = document.querySelector('#marks');
  const messages = document.querySelector('#diagnostics');

  function markUp(text, diagnostics) {
    const parts = [];
    let done = 0;
    for (const { start, end } of diagnostics.toSorted((a, b) => a.start - b.start)) {
      // Ranges may overlap, and that of a setting is empty.
      const from = Math.max(start, done);
      if (end <= from) continue;
      parts.push(text.slice(done, from), create('mark', { textContent: text.slice(from, end) }));
      done = end;
    }
    return [...parts, text.slice(done)];
  }

  source.form.addEventListener('typeset', ({ detail: { diagnostics } }) => {
    marks.replaceChildren(...markUp(source.value, diagnostics));
    source.setAttribute('aria-invalid', String(marks.childElementCount > 0));
    const texts = [...new Set(diagnostics.map(({ message }) => message))];
    // A screen reader would repeat a message that is written again.
    if (texts.join('') === messages.textContent) return;
    messages.replaceChildren(
      ...texts.map((textContent) => create('p', { className: 'message', textContent })),
    );
  });
}
