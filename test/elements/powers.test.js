import { expect } from '@open-wc/testing';
import { isWebKit } from '../support/engines.js';
import { glyphOf, hasFont, inkOf } from '../support/glyphs.js';
import { quantities } from '../support/quantities.js';

const EM = 200;

describe('a power', () => {
  it('has the size and the height that TeX gives it', async function () {
    if (!hasFont('Liberation Serif') || isWebKit) this.skip();
    const [element] = await quantities(
      `<p style="font: ${EM}px 'Liberation Serif'"><unit-text>4 m-7</unit-text></p>`,
    );
    const [digit, power] = ['4', '7'].map((glyph) => inkOf(glyphOf(element, glyph), glyphOf(element, 'm')));
    expect(power.height / digit.height).to.be.closeTo(0.7, 0.03);
    expect(power.bottom).to.be.within(0.36, 0.42);
  });
});

describe('the 2 of a power', () => {
  for (const family of ['Liberation Serif', 'Liberation Sans', 'DejaVu Sans', 'DejaVu Serif']) {
    it(`has one size and height in ${family}, whatever stands beside it`, async function () {
      // The proportions of a ² are the font's own, so they are held only against fonts that are known.
      // WebKit does not give the bounds of ink.
      if (!hasFont(family) || isWebKit) this.skip();
      const elements = await quantities(
        `<p style="font: ${EM}px '${family}'; white-space: nowrap">
          <unit-text>9.81 m/s2</unit-text> <unit-text>1e5 N/m2</unit-text> <unit-text>1 m-2</unit-text>
        </p>`,
      );
      const [alone, afterExponent, negative] = elements.map((element) =>
        inkOf(glyphOf(element, '2'), glyphOf(element, 'm')),
      );
      expect(afterExponent).to.deep.equal(alone);
      expect(negative.height).to.be.closeTo(alone.height, 0.05);
      expect(negative.top).to.be.closeTo(alone.top, 0.08);
    });
  }
});
