// A button with `data-copy` copies the text of the element that it names.
{
  const notice = document.querySelector('#notice');

  for (const button of document.querySelectorAll('[data-copy]')) {
    const original = document.getElementById(button.dataset.copy);
    button.addEventListener('click', async () => {
      try {
        await navigator.clipboard.writeText(original.textContent);
        notice.textContent = `The ${original.id} is copied.`;
      } catch {
        // A page served over plain HTTP has no clipboard.
        getSelection().selectAllChildren(original);
        notice.textContent = `The ${original.id} is selected: copy it from there.`;
      }
    });
  }
  document.querySelector('#playground').addEventListener('typeset', () => notice.replaceChildren());
}
