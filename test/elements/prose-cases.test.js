import { expect } from '@open-wc/testing';
import { rowsOf } from '../support/case-rows.js';
import { seenIn } from '../support/marks.js';
import { faultsIn, PACKS, pageOf, PROSE_FILES, titleOf } from '../support/prose-rows.js';
import { render } from '../support/quantities.js';

await Promise.all(PACKS.map((tag) => import(`/dist/locales/${tag}.js`)));
const files = await Promise.all(PROSE_FILES.map(async (name) => ({ name, rows: await rowsOf(name) })));

for (const { name, rows } of files) {
  describe(`the rows of ${name}.jsonl`, () => {
    for (const row of rows) {
      it(titleOf(row), async () => {
        expect(faultsIn(await seenIn(await render(pageOf(row))), row)).to.deep.equal([]);
      });
    }
  });
}
