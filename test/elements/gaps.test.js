import { expect } from '@open-wc/testing';
import { renderRow, rowsOf, titleOf } from '../support/case-rows.js';
import { glyphOf, glyphsOf } from '../support/glyphs.js';
import { quantities, render } from '../support/quantities.js';

// Large, so that an engine's rounding to whole pixels is far less than an eighteenth of an em.
const EM = 180;
const FONT = `font: ${EM}px 'Liberation Serif', serif; white-space: nowrap`;
const TOLERANCE = 0.015;

const gapBetween = (element, left, right) =>
  (glyphOf(element, right).left - glyphOf(element, left).right) / EM;

async function widthOf(markup) {
  const page = await render(`<span style="${FONT}">${markup}</span>`);
  return page.firstChild.getBoundingClientRect().width / EM;
}

const rows = (await rowsOf('manual')).filter(({ layout }) => layout);

describe("the layout of the manual's examples", () => {
  let widths;

  // The manual's figures are in its own font. Each stands for a glyph, or for a number of eighteenths.
  before(async () => {
    widths = {
      'blank 0.49': await widthOf('0'),
      'blank 0.27': await widthOf('.'),
      'blank 0.76': await widthOf('−'),
      'blank 0.51': (await widthOf('<digit-text>--1</digit-text>')) - (await widthOf('1')),
      'gap 0.33': await widthOf('&nbsp;'),
      'gap 0.17': 3 / 18,
      'gap 0.22': 4 / 18,
      'gap 0.24': 4 / 18,
      'gap 0.28': 5 / 18,
    };
  });

  /** The room before each character and after the last, and the characters that are raised or lowered. */
  function parse(layout) {
    const room = [0];
    const levels = [];
    let level = 'base';
    for (const [, tag] of layout.matchAll(/<(.*?)>|./g)) {
      if (!tag) {
        room.push(0);
        levels.push(level);
      } else if (tag.includes(' ')) room[room.length - 1] += widths[tag];
      else level = tag.startsWith('/') ? 'base' : tag;
    }
    return { room, levels };
  }

  function measure(element) {
    const glyphs = glyphsOf(element);
    const box = element.getBoundingClientRect();
    const base = glyphs
      .filter(({ isSuperscript }) => !isSuperscript)
      .reduce((largest, glyph) => (glyph.size > largest.size ? glyph : largest));
    const room = [];
    const levels = [];
    let edge = box.left;
    for (const { text, isSuperscript, left, right, top, bottom, size } of glyphs) {
      const level = size === base.size ? 'base' : top + bottom < base.top + base.bottom ? 'sup' : 'sub';
      room.push((left - edge) / EM, ...Array(text.length - 1).fill(0));
      levels.push(...Array(text.length).fill(isSuperscript ? 'sup' : level));
      edge = right;
    }
    return { room: [...room, (box.right - edge) / EM], levels };
  }

  for (const row of rows) {
    it(`sets ${titleOf(row)} with its gaps, blanks and powers`, async () => {
      const expected = parse(row.layout);
      const { room, levels } = measure(await renderRow(row, FONT));
      expect(levels).to.deep.equal(expected.levels);
      // MathML adds room of its own after a power: 0.2 em where the machine has no math font.
      const isMath = row.settings?.alternative === 'mathematics';
      const toleranceAt = (index) => (isMath ? (levels[index - 1] === 'sup' ? 0.21 : 0.07) : TOLERANCE);
      room.forEach((width, index) =>
        expect(width, `before glyph ${index}`).to.be.closeTo(expected.room[index], toleranceAt(index)),
      );
    });
  }
});

describe('a gap', () => {
  const GAPS = [
    ['--unit-space', '2', 'k'],
    ['--unit-separator-space', 'g', 'm'],
    ['--unit-group-space', '7', '3'],
  ];

  async function gapsWith(style, attributes = '') {
    const [element] = await quantities(
      `<p style="${FONT}; ${style}">
        <unit-text separator="big" method="4" ${attributes}>17,342 kg m</unit-text>
      </p>`,
    );
    return GAPS.map(([, left, right]) => gapBetween(element, left, right));
  }

  function expectEighteenths(gaps, counts) {
    gaps.forEach((width, index) =>
      expect(width, GAPS[index][0]).to.be.closeTo(counts[index] / 18, TOLERANCE),
    );
  }

  for (const family of ['serif', 'sans-serif', 'monospace']) {
    it(`is the same part of an em in ${family}`, async () => {
      expectEighteenths(await gapsWith(`font-family: ${family}`), [4, 5, 3]);
    });
  }

  it('is as wide in mathematics as in text', async () => {
    expectEighteenths(await gapsWith('', 'alternative="mathematics"'), [4, 5, 3]);
  });

  it('ignores the word spacing of the paragraph', async () => {
    expectEighteenths(await gapsWith('word-spacing: 1em'), [4, 5, 3]);
  });

  it('is not stretched in a justified line', async function () {
    if (!CSS.supports('text-justify', 'none')) this.skip();
    const [element] = await quantities(
      `<p style="${FONT}; white-space: normal; width: 10em; text-align: justify; text-align-last: justify">
        a <unit-text>2 kg</unit-text> b
      </p>`,
    );
    expect(gapBetween(element, '2', 'k')).to.be.closeTo(4 / 18, TOLERANCE);
  });

  it('does not open after a quantity in a justified line, where its speech is', async () => {
    const page = await render(
      `<p style="${FONT}; white-space: normal; width: 10em; text-align: justify; text-align-last: justify">
        a <unit-text>2 m/s2</unit-text>, b
      </p>`,
    );
    const power = glyphsOf(page).find(({ isSuperscript }) => isSuperscript);
    expect(gapBetween(page, 's', ',') - (power.right - power.left) / EM).to.be.closeTo(0, TOLERANCE);
  });

  for (const alternative of ['text', 'mathematics']) {
    GAPS.forEach(([property], index) => {
      it(`follows ${property} alone, in ${alternative}`, async () => {
        const gaps = await gapsWith(`${property}: 0.5em`, `alternative="${alternative}"`);
        expectEighteenths(gaps, [4, 5, 3].with(index, 9));
      });
    });
  }

  it('closes when its property is 0', async () => {
    expectEighteenths(await gapsWith(GAPS.map(([property]) => `${property}: 0`).join(';')), [0, 0, 0]);
  });
});
