import { expect } from '@open-wc/testing';
import { renderRow, rowsOf, titleOf } from '../support/case-rows.js';
import { comparable } from '../support/case-text.js';
import { expectDrawn } from '../support/quantities.js';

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
