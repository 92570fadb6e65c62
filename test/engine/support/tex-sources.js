// Sources in TeX, and what must hold of them. The tests check these briefly, and scripts/fuzz.mjs at length.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import katex from 'katex';
import { expandUnits, toNumber, toTeX, toText, typesetUnit } from 'unit-text/engine';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const several = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));

const command = oneOf(
  String.raw`\qty \SI \num \si \unit \ang \qtyrange \numlist \qtylist \qtyproduct \digits \text`,
);
const ofNumber = fc.oneof(
  oneOf('0 1 25 300 . ,'),
  oneOf(String.raw`1.5 e d - + +- \pm ( ) ; x i / < \le \, {,}`),
);
const ofUnit = fc.oneof(
  oneOf(
    String.raw`\metre \second \kg \ohm \degree \celsius \percent \per \kilo \square \cubed \tothe{3} \of{a} . /`,
  ),
  oneOf(
    String.raw`m s K k ° % 1 100 ^ ^2 _ ~ ( ) { } $ # & \\ \mu \circ \sqrt \frac \cdot \text \cancel \flurb é`,
  ),
  fc.constant(' '),
);
const option = oneOf(
  'per-mode=symbol, per-mode=fraction, sticky-per, round-mode=places, round-mode=figures, round-precision=0, ' +
    'exponent-mode=scientific, separate-uncertainty, range-units=bracket, range-phrase=--, range-phrase={%#}, ' +
    'parse-numbers=false, prefix-mode=combine-exponent, locale=DE, color=red, = { toString',
);
const braced = (piece) => several(piece, 5).map((text) => `{${text}}`);
const options = fc.oneof(
  fc.constant(''),
  several(option, 3).map((text) => `[${text}]`),
);
const call = fc
  .tuple(command, options, several(braced(ofNumber), 2), several(braced(ofUnit), 1))
  .map((parts) => parts.join(''));

export const anyTeX = fc.oneof(
  { arbitrary: call, weight: 4 },
  fc.tuple(several(ofNumber, 3), several(ofUnit, 5)).map((parts) => parts.join(' ')),
  several(fc.oneof(call, command, ofNumber, ofUnit), 6),
);

/** KaTeX takes it, and finds in it no command of the user's. */
export function writesSoundTeX(source, settings) {
  const tex = toTeX(typesetUnit(source, settings));
  katex.renderToString(tex, { strict: 'ignore', output: 'mathml', maxExpand: Infinity });
  assert.doesNotMatch(tex, /\\(qty|SI|num|flurb|metre|cancel)/);
  assert.equal(expandUnits(tex), tex);
  assert.equal(typeof expandUnits(source, settings), 'string');
}

/** Without a diagnostic, no macro is left and no figure is lost. */
export function losesNothingInSilence(source) {
  const result = typesetUnit(source);
  if (result.diagnostics.length > 0 || /round|exponent/.test(source)) return;
  const shown = toText(result).normalize('NFKC');
  assert.doesNotMatch(shown.replace(/\([^]*\)/, ''), /\\(qty|SI|num|metre|second|per|kilo|flurb)/);
  // siunitx leaves out zeros, and a power of one.
  for (const figure of source.match(/[2-9]/g) ?? []) assert.ok(shown.includes(figure), shown);
}

const UNITS = {
  '\\metre': 'm',
  '\\second': 's',
  '\\kilo\\gram': 'kg',
  '\\mA': 'mA',
  '\\mega\\pascal': 'MPa',
};

/** A call, with its value and its unit in plain text. */
export const knownCall = fc
  .tuple(
    fc.integer({ min: 1, max: 999999 }),
    fc.constantFrom('.', ','),
    fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(UNITS)), fc.constantFrom(1, 2, 3, -1, -2)), {
      minLength: 1,
      selector: ([macro]) => macro,
    }),
    fc.constantFrom('', '[per-mode=symbol]', '[per-mode=fraction]'),
  )
  .map(([thousandths, mark, terms, given]) => {
    const raised = (power) => (Math.abs(power) === 1 ? '' : `\\tothe{${Math.abs(power)}}`);
    const macros = terms.map(([macro, power]) => (power < 0 ? '\\per' : '') + macro + raised(power));
    const value = thousandths / 1000;
    return {
      source: `\\qty${given}{${value.toFixed(3).replace('.', mark)}}{${macros.join('')}}`,
      unit: terms.map(([macro, power]) => `${UNITS[macro]}^${power}`).join('·'),
      value,
    };
  });

export const hasItsValue = ({ source, unit, value }) =>
  assert.equal(toNumber(typesetUnit(source), unit), value);
