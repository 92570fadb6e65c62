import { expect } from '@open-wc/testing';
import { finderOf, markupOf, seenIn, unmarked } from '../support/marks.js';
import { MARKUP, SETTINGS } from '../support/markup-rows.js';
import { quantitiesIn, render } from '../support/quantities.js';

describe('<units-find> on markup', () => {
  for (const [behaviour, examples] of Object.entries(MARKUP)) {
    for (const [markup, seen] of examples) {
      it(`${behaviour} ${markup}`, async () => {
        const finder = await finderOf(unmarked(markup), SETTINGS);
        expect(await seenIn(finder)).to.equal(seen);
        expect(await markupOf(finder)).to.equal(markup);
      });
    }
  }

  it('goes by the styles of the page', async () => {
    const page = await render(`<style>.line { display: block } .row { display: flex } .in { display: inline }
      .lines { white-space: pre-line } .far { position: absolute }</style><units-find ${SETTINGS}>
      <p><span class="line">1</span><span class="line">22 lb</span></p>
      <p class="row"><span>22</span><span>lb</span><span>figs</span></p>
      <div><div class="in">22</div> <div class="in">lb</div></div>
      <p class="lines">22 lb\n22 lb</p>
      <p>22 <span class="far">heavy</span> lb</p></units-find>`);
    const results = quantitiesIn(page).map(({ plainText }) => /\((.*)\skg/.exec(plainText)[1]);
    expect(results).to.deep.equal(Array(6).fill('10'));
  });

  it('follows a header that changes', async () => {
    const finder = await finderOf('<table><tr><th>A<th>Weight (lb)<tr><td>B<td>22</table>', SETTINGS);
    finder.querySelector('th + th').textContent = 'Weight (oz)';
    expect(await seenIn(finder)).to.equal('A Weight (oz) B 22 (1 kg)');
  });

  it('puts the result after the author’s words, whatever conversion says', async () => {
    for (const conversion of ['before', 'only']) {
      const finder = await finderOf('<b>22</b> lb', `${SETTINGS} conversion="${conversion}"`);
      expect(await seenIn(finder)).to.equal('22 lb (10 kg)');
      expect(quantitiesIn(finder)[0].spokenText).to.equal('(10 kilograms)');
    }
  });
});
