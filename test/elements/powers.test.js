import { expect } from '@open-wc/testing';
import { isWebKit } from '../support/engines.js';
import { glyphOf } from '../support/glyphs.js';
import { quantities } from '../support/quantities.js';

const EM = 200;

/** How far above the baseline the ink of a glyph ends and starts, in em. */
function inkOf({ text, size, fontFamily, bottom, isSuperscript }, base) {
  const context = document.createElement('canvas').getContext('2d');
  const measure = (character, pixels) => {
    context.font = `${pixels}px ${fontFamily}`;
    return context.measureText(character);
  };
  const own = measure(isSuperscript ? '²' : text, size);
  const raise = base.bottom - measure('m', EM).fontBoundingBoxDescent - (bottom - own.fontBoundingBoxDescent);
  return {
    top: (raise + own.actualBoundingBoxAscent) / EM,
    height: (own.actualBoundingBoxAscent + own.actualBoundingBoxDescent) / EM,
  };
}

describe('the 2 of a power', () => {
  for (const family of ['Liberation Serif', 'Liberation Sans', 'DejaVu Sans', 'DejaVu Serif']) {
    it(`has one size and height in ${family}, whatever stands beside it`, async function () {
      // The proportions of a ² are the font's own, so they are held only against fonts that are known.
      const isInstalled = await new FontFace('probe', `local("${family}")`).load().catch(() => false);
      // WebKit does not give the bounds of ink.
      if (!isInstalled || isWebKit) this.skip();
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
