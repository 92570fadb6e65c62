// Hands the visitor's formula to KaTeX, with its quantities expanded.
/* global katex, UnitText */
{
  const formula = document.querySelector('#formula');
  const message = document.querySelector('#formula-message');

  function show() {
    const expanded = UnitText.expandUnits(formula.value);
    document.querySelector('#expanded').textContent = expanded;
    try {
      katex.render(expanded, document.querySelector('#typeset'), { displayMode: true, fleqn: true });
      message.textContent = '';
    } catch (error) {
      message.textContent = error.message;
    }
  }

  formula.addEventListener('input', show);
  show();
}
