import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { SKIP, visit } from 'unist-util-visit';

const ATTRIBUTE = /([\w-]+)="([^"]*)"/g;

function descendants(node, ...tagNames) {
  const found = [];
  visit(node, 'element', (element) => {
    if (tagNames.includes(element.tagName)) found.push(element);
  });
  return found;
}

/** Has the row's own source typeset in place of the plain text under “Shown”. The docs' tests hold the two equal. */
function typesetExample(row, headings) {
  const cells = descendants(row, 'td');
  const [typed, shown, lang] = ['Typed', 'Shown', 'lang'].map((heading) => cells[headings.indexOf(heading)]);
  const [source] = typed && shown ? descendants(typed, 'code') : [];
  if (!source) return;
  const settings = [...toString(row).matchAll(ATTRIBUTE)].map(([, name, value]) => [name, value]);
  // The page is searched for quantities, and so its default form is the typed one.
  const quantity = h('unit-text', { form: 'symbol', lang: lang && toString(lang), value: toString(source) });
  Object.assign(quantity.properties, Object.fromEntries(settings));
  shown.children = [quantity];
}

/** Names the two columns that a phone must show together. */
function nameColumns(table, headings) {
  const typed = headings.indexOf('Typed');
  const shown = headings.findIndex((heading) => heading.startsWith('Shown'));
  if (typed < 0 || shown < 0) return;
  table.properties.className = ['examples'];
  for (const row of descendants(table, 'tr')) {
    const cells = descendants(row, 'th', 'td');
    cells[typed].properties.className = ['typed'];
    cells[shown].properties.className = ['shown'];
  }
}

/** Typesets the examples in each table, and lets a wide one scroll, also by keyboard. */
export const exampleTables = () => (tree) => {
  let count = 0;
  visit(tree, { tagName: 'table' }, (table, index, parent) => {
    const [head, ...rows] = descendants(table, 'tr');
    const headings = descendants(head, 'th').map(toString);
    // Markdown has no way to say that a corner is no heading.
    if (headings[0] === '') descendants(head, 'th')[0].tagName = 'td';
    for (const row of rows) typesetExample(row, headings);
    nameColumns(table, headings);

    const ariaLabel = `Table ${++count}: ${headings.join(', ')}`;
    // The other cells quote text as it is typed, so nothing is to be found in them.
    const properties = { role: 'region', ariaLabel, tabIndex: 0, dataUnits: 'skip' };
    parent.children[index] = h('div.scroller', properties, table);
    return SKIP;
  });
};
