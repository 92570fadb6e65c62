// Keeps the form and the address's fragment in step. It runs last, and so starts the playground.
{
  const form = document.querySelector('#playground');
  const link = document.querySelector('#link');
  const fields = form.querySelectorAll('[name]');
  let pendingSave;

  function restore() {
    const state = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) {
      field.value = state.get(field.name) ?? field.defaultValue ?? '';
      // A link may ask for a choice that is not on offer.
      if (field.selectedIndex < 0) field.value = '';
      if (field.value) field.closest('details')?.setAttribute('open', '');
    }
    form.dispatchEvent(new Event('input'));
  }

  form.addEventListener('typeset', () => {
    const state = [...new FormData(form)].filter(([name, value]) => value || name === 'q');
    link.href = `#${new URLSearchParams(state)}`;
    link.textContent = link.href;
    // Browsers limit how often the address may change.
    clearTimeout(pendingSave);
    pendingSave = setTimeout(() => history.replaceState(null, '', link.href), 400);
  });
  addEventListener('hashchange', restore);
  restore();
}
