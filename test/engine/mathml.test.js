import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toMathML, typesetUnit } from 'unit-text/engine';

/** The structure alone, as `mrow(mn(5) mo(times) mi(m))`, without attributes and gaps. */
const outlineOf = (source, settings) =>
  toMathML(typesetUnit(source, settings))
    .replace(/<\/?math[^>]*>|<mspace[^>]*><\/mspace>/g, '')
    .replace(/<(\w+)[^>]*>/g, ' $1[')
    .replace(/<\/\w+>/g, ']')
    .replaceAll('[ ', '[')
    .replaceAll('\u2062', 'times')
    .replaceAll('\u2064', 'plus')
    .trim();

const FIVE = 'mrow[mn[5]] mo[times]';

describe('toMathML', () => {
  for (const [what, source, outline, settings] of [
    ['a number times its unit', '5 kg', `${FIVE} mrow[mi[kg]]`],
    ['the same with no gap', '5 kg', `${FIVE} mrow[mi[kg]]`, { space: 'none' }],
    ['a product with a dot', '5 N m', `${FIVE} mrow[mi[N] mo[⋅] mi[m]]`],
    ['a product with a gap', '5 N m', `${FIVE} mrow[mi[N] mo[times] mi[m]]`, { separator: 'small' }],
    ['a quotient with no product before it', '5/s', 'mrow[mn[5]] mrow[mo[/] mi[s]]'],
    ['a sign and a comparator', '≤ -5', 'mrow[mo[≤] mo[−] mn[5]]'],
    ['an uncertainty', '5.1 ± 0.2', 'mrow[mn[5.1] mo[±] mn[0.2]]'],
    ['a power of ten', '5e-3', 'mrow[mn[5] mo[×] msup[mn[10] mrow[mo[−] mn[3]]]]'],
    ['a fractional power', '5 m^(1/2)', `${FIVE} mrow[msup[mi[m] mrow[mn[1] mo[/] mn[2]]]]`],
    [
      'a power on a whole group',
      '5 (m/s)^2',
      `${FIVE} mrow[msup[mrow[mo[(] mi[m] mo[/] mi[s] mo[)]] mn[2]]]`,
    ],
    [
      'a power on a label of two units',
      '5 knot^2',
      `${FIVE} mrow[msup[mrow[mo[(] mi[M/h] mo[)]] mn[2]]]`,
      { labels: { knot: 'M/h' } },
    ],
    ['mixed units as a sum', '5 ft 3 in', `${FIVE} mrow[mi[ft]] mo[plus] mrow[mn[3]] mo[times] mrow[mi[in]]`],
    ['a grouped number as one', '12,345.6', 'mrow[mn[12\u2009345.6]]', { method: 4, columns: 'decimal' }],
    ['a raised sign with no base', '--5', 'mrow[msup[mrow[] mo[−]] mn[5]]'],
  ]) {
    it(`writes ${what}`, () => assert.equal(outlineOf(source, settings), outline));
  }
});
