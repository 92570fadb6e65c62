// What must hold of any source. The tests check these briefly, and scripts/fuzz.mjs at length.
import assert from 'node:assert/strict';
import { toHTML, toMathML, toSpeech, toText, typesetDigits, typesetUnit } from 'unit-text/engine';
import { outcomeOf } from './check.js';

const READERS = [typesetUnit, typesetDigits];

/** What a defect leaves in a string. */
const DEBRIS = /undefined|NaN|Infinity|\[object|\[native|\{\d\}/;

export function writesEveryOutput(source, settings) {
  for (const typeset of READERS) {
    const result = typeset(source, settings);
    for (const write of [toText, toSpeech, toHTML, toMathML]) {
      const output = write(result);
      assert.equal(typeof output, 'string');
      if (!/[{[]/.test(source)) assert.doesNotMatch(output, DEBRIS);
    }
  }
}

export function reportsInsideTheSource(source, settings) {
  for (const typeset of READERS) {
    for (const { code, message, start, end } of typeset(source, settings).diagnostics) {
      const isInside =
        code === 'invalid-setting' ? !start && !end : start >= 0 && start < end && end <= source.length;
      assert.ok(isInside, `${code} at ${start}–${end}: ${message}`);
    }
  }
}

const digitsOf = (text) => [...text.normalize('NFKC').replace(/\D/g, '')];

/** The zeros that may go: those that lead an exponent or a power. */
const LEADING_ZEROS =
  /(?<=(?:[eE^]|\*\*|10\s*[-−–])[\s{(]*[-+−–]?\s*)0+(?=\d)|(?<![⁰¹²³⁴-⁹])⁰+(?=[⁰¹²³⁴-⁹])/g;

const contentOf = (markup) => markup.replace(/<[^>]*>|&#39;/g, '');

export function keepsEveryDigit(source, settings) {
  const typed = digitsOf(
    source
      .replace(/[\xad\u200b]/g, '')
      .replace(/５/g, '5')
      .replace(LEADING_ZEROS, ''),
  );
  for (const typeset of READERS) {
    const result = typeset(source, settings);
    for (const output of [toText(result), contentOf(toHTML(result)), contentOf(toMathML(result))]) {
      // Not in order, since the upper half of an asymmetric uncertainty always comes first.
      const shown = digitsOf(output);
      for (const digit of typed) {
        assert.ok(shown.includes(digit), `“${output}” lacks a ${digit}`);
        shown.splice(shown.indexOf(digit), 1);
      }
    }
  }
}

export function readsBack(source, settings) {
  const first = outcomeOf(source, settings);
  if (first.codes.length) return;
  const shown = toText(typesetUnit(source, settings));
  const again = outcomeOf(shown);
  // A range from watts to meters makes no sense, and with a dash it is reported as a rating.
  if (/W(\(\w+\))?\s–/.test(shown) && again.codes.includes('ambiguous-number')) return;
  // Words or a new prefix can make a symbol with two meanings, such as 5 pm, which is then said as its letters.
  const isSaidAsLetters = outcomeOf(shown, { form: 'long' }).codes.length > again.codes.length;
  // “Inverse ms” is sure, but the ms⁻¹ that it makes is reported.
  if (/inverse/.test(source) && /ms⁻[¹²]/.test(shown)) again.codes = [];
  assert.deepEqual(isSaidAsLetters ? { ...again, speech: first.speech } : again, first);
}
