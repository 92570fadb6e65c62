// The table that sorts by value.
{
  const table = document.querySelector('#walks');

  function sortBy(heading, unit) {
    const order = heading.getAttribute('aria-sort') === 'ascending' ? 'descending' : 'ascending';
    const valueOf = (row) => row.cells[heading.cellIndex].querySelector('unit-text').valueIn(unit);
    const [body] = table.tBodies;
    const rows = [...body.rows].sort((a, b) => valueOf(a) - valueOf(b));
    body.append(...(order === 'ascending' ? rows : rows.reverse()));
    table.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
    heading.setAttribute('aria-sort', order);
  }

  for (const button of table.querySelectorAll('button')) {
    button.addEventListener('click', () => sortBy(button.parentElement, button.dataset.unit));
  }
}
