import { expect } from '@open-wc/testing';
import { quantitiesIn, render } from '../support/quantities.js';

async function drawingOf(attributes, source = '5 km') {
  const page = await render(`<p><unit-text ${attributes} value="${source}"></unit-text></p>`);
  const [quantity] = quantitiesIn(page);
  await quantity.updateComplete;
  return quantity.shadowRoot;
}

const resultsIn = (drawing) =>
  [...drawing.querySelectorAll('[part~=result]')].map(({ textContent }) => textContent.replace(/\s/g, ' '));

describe('::part(result)', () => {
  it('holds the result with its brackets, and the space before them', async () => {
    expect(resultsIn(await drawingOf('to="mi"'))).to.eql([' (3.1 mi)']);
  });

  it('is the converted amount wherever that stands', async () => {
    expect(resultsIn(await drawingOf('to="mi" conversion="before"'))).to.eql(['3.1 mi']);
    expect(resultsIn(await drawingOf('to="ft in" conversion="only"', '1.83 m'))).to.eql(['6 ft 0 in']);
    expect(resultsIn(await drawingOf('to="mi" alternative="mathematics"'))).to.have.length(1);
  });

  it('is missing where nothing is converted', async () => {
    expect(resultsIn(await drawingOf('system="metric"'))).to.eql([]);
  });

  it('leaves the quantity as wide as the author’s amount when it is hidden', async () => {
    const page = await render(`<p><style>.plain::part(result) { display: none }</style>
      <unit-text class="plain" to="mi" value="5 km"></unit-text> <unit-text value="5 km"></unit-text></p>`);
    const quantities = quantitiesIn(page);
    await Promise.all(quantities.map(({ updateComplete }) => updateComplete));
    const [hidden, plain] = quantities.map((quantity) => quantity.getBoundingClientRect().width);
    expect(hidden).to.be.closeTo(plain, 0.1);
  });
});

describe('the tooltip', () => {
  const tooltipIn = (drawing) => drawing.querySelector('[title]')?.title.replace(/\s/g, ' ');

  it('is the author’s amount under conversion="only"', async () => {
    expect(tooltipIn(await drawingOf('to="mi" conversion="only"', '5 kilometer'))).to.equal('5 km');
  });

  it('is missing where that amount is shown', async () => {
    expect(tooltipIn(await drawingOf('to="mi"'))).to.equal(undefined);
    expect(tooltipIn(await drawingOf('system="metric" conversion="only"'))).to.equal(undefined);
  });
});
