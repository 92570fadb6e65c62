import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { finderOf, markupOf } from '../support/marks.js';
import { quantitiesIn } from '../support/quantities.js';

const RUNS = { seed: 23, numRuns: 100 };
const US = 'system="us"';

const QUANTITIES = [
  '5 kg',
  '2 to 5 km',
  '−40 °C',
  '1 1/2 lb',
  '5 m',
  '<b>2</b> kg',
  '3 <i>km</i>',
  '5 m<sup>2</sup>',
  '3 × 10<sup>8</sup> m/s',
];
const SCRAPS = [
  ' ',
  ' ',
  ' and ',
  '. ',
  '\n',
  '1',
  'g',
  '/h',
  '&nbsp;',
  '&lt;',
  '😀',
  'é',
  'ש',
  '<br>',
  '<!---->',
];
const TAGS = ['b', 'span', 'sup', 'sub', 'code', 'div', 'units-find'];

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('node'), { maxLength: 8 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.constantFrom(...SCRAPS), weight: 3 },
    { arbitrary: fc.constantFrom(...QUANTITIES).map((quantity) => ` ${quantity}`), weight: 3 },
    fc.tuple(fc.constantFrom(...TAGS), tie('content')).map(([tag, inner]) => `<${tag}>${inner}</${tag}>`),
  ),
}));

const parsed = (innerHTML) => Object.assign(document.createElement('template'), { innerHTML });

const check = (...parts) => fc.assert(fc.asyncProperty(...parts).afterEach(fixtureCleanup), RUNS);

describe('<units-find> on any markup', function () {
  // Each test draws hundreds of pages.
  this.timeout(180_000);

  it('loses and moves no character and no element, and marks nothing that is reported', async () => {
    let count = 0;
    await check(content, async (markup) => {
      const finder = await finderOf(markup, US);
      const original = parsed(markup);
      expect(finder.textContent).to.equal(original.content.textContent);
      expect(finder.innerHTML.replace(/<\/?unit-text[^>]*>/g, '')).to.equal(original.innerHTML);
      const marks = quantitiesIn(finder);
      expect(marks.flatMap(({ diagnostics }) => diagnostics)).to.deep.equal([]);
      count += marks.length;
    });
    expect(count).to.be.above(50);
  });

  it('marks content that arrives in parts as it marks the whole', () =>
    check(content, content, content, async (first, second, third) => {
      const whole = await finderOf(first + second + third, US);
      const grown = await finderOf(second, US);
      grown.insertAdjacentHTML('afterbegin', first);
      await grown.updateComplete;
      grown.insertAdjacentHTML('beforeend', third);
      expect(await markupOf(grown)).to.equal(await markupOf(whole));
    }));

  it('finds nothing new in a copy of what it has marked', () =>
    check(content, async (markup) => {
      const { innerHTML } = await finderOf(markup, US);
      expect((await finderOf(innerHTML, US)).innerHTML).to.equal(innerHTML);
    }));
});
