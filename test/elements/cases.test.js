import { expect } from '@open-wc/testing';
import { renderRow, rowsOf, titleOf } from '../support/case-rows.js';
import { expectDrawn, plain } from '../support/quantities.js';

// The cases leave the spaces around an en dash and after a leading comparator open.
const comparable = (text) =>
  plain(text)
    .replace(/ ?– ?/g, '–')
    .replace(/^([<>≤≥≈~∼≪≫≲≳]) /, '$1');

for (const name of ['manual', 'vocabulary', 'typed', 'numbers']) {
  const rows = await rowsOf(name);

  describe(`the rows of ${name}.jsonl`, () => {
    for (const row of rows) {
      it(`shows ${titleOf(row)} as ${row.text}`, async () => {
        const element = await renderRow(row);
        expect(comparable(element.plainText)).to.equal(comparable(row.text));
        expectDrawn(element);
        if (row.warns) expect(element.diagnostics).not.to.deep.equal([]);
        else expect(element.diagnostics).to.deep.equal([]);
        expect(element.matches(':state(warning)')).to.equal(Boolean(row.warns));
      });
    }
  });
}
