// A button with `data-copy` copies the text of the element that it names, and says so in its own words.
document.addEventListener('click', async ({ target: button }) => {
  if (!button.matches('[data-copy]')) return;
  const original = document.getElementById(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(original.textContent);
    button.textContent = 'Copied';
  } catch {
    // A page served over plain HTTP has no clipboard.
    getSelection().selectAllChildren(original);
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = 'Copy'), 3000);
});
