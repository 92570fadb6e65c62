import { numeralOf, type Numeral } from '../quantity.js';
import { splitAtMarks } from './marks.js';
import { exponentIn, readPower } from './power.js';
import type { Scanner } from './scanner.js';

// Placeholders, blank signs and raised signs belong to the first number of a source only.
const SIGN = /(^[_@][_@,]*(?=[-+]))?(?:(\+\/?-|^--|^\+\+|^\/\/?(?! )|[⁺⁻±∓+-]) ?)?/y;

// Three numbers joined by hyphens are a date or a code, which no marks make sense of. A last group may have four
// digits, as in CODATA's tables, but `6.022 1023` has lost its × and its superscript.
const DIGITS =
  /\d+(-\d+){2,}|(\d{1,3}([ ']\d{3})+(?!\/?\d)|\d+|(?=\.\d))([.,]\d+)*((?<=[.,]\d{3})( \d{3})*( (?!10\d\d)\d{1,4})?(?![-\d/^⁻⁰¹²³⁴-⁹]|[.,]\d))?/y;
const WITH_PLACEHOLDERS = /(?<=^[^\d\p{L}]*)(?![\d,]*=|\d+@\d|[_@]+\p{L})([.,:;]?[\d@=_](?!\{))+/uy;

/** Reads `e9` or `× 10^9`, however it is spelled. A paste flattens 2×10⁻⁴ to 2×10−4. */
export const readExponent = (scanner: Scanner): string | undefined =>
  exponentIn(scanner.eat(/(?:\.? ?[eE]([-+]?\d+)| ?[x×X*·] ?10(-\d+))(?![.,]?\d)/y)) ??
  scanner.attempt(() => scanner.eat(/ ?[x×X*· ] ?10/y) && readPower(scanner));

export function readDigits(scanner: Scanner): Numeral {
  const start = scanner.position;
  // In <unit-text> a colon alone makes a ratio or a time.
  const hasBlanks = (scanner.digitsOnly ? /[_@=:;]/ : /[_@=]/).test(
    scanner.peek(WITH_PLACEHOLDERS)?.[0] ?? '',
  );
  const run = scanner.eat(hasBlanks ? WITH_PLACEHOLDERS : DIGITS)?.[0] ?? '';
  const cure = 'could mean two things: check its marks, or set order to normal or reverse';
  return (
    splitAtMarks(run, scanner) ?? {
      ...numeralOf(''),
      verbatim: scanner.report('ambiguous-number', cure, start),
    }
  );
}

/** `^9` means × 10⁹, as in ConTeXt; but on 10 and 2, raised or fractional, it is the number's own power. */
function readCaret(scanner: Scanner, numeral: Numeral): void {
  const isCaret = scanner.peek(/ ?\^/y);
  // 123^{+4}_{-5} is an uncertainty.
  const power = scanner.attempt(() => {
    const found = readPower(scanner);
    return !scanner.peek(/ ?[_₊₋]/y) && found;
  });
  if (!power) return;
  const base = numeral.whole + numeral.point;
  if (base === '10') numeral.whole = '';
  if (base === '10' || (isCaret && !/^[_,]*(2|10)$/.test(base) && !/[./]/.test(power)))
    numeral.exponent = power;
  else numeral.power = power;
}

/** Reads one signed number with its exponent. */
export const readNumeral = (scanner: Scanner): Numeral | undefined =>
  scanner.attempt(() => {
    const [, lead, sign = ''] = scanner.eat(SIGN)!;
    const start = scanner.position;
    const numeral = readDigits(scanner);
    numeral.tail = scanner
      .eat(/ ?[¼-¾⅐-⅞]|(?<=[.,][\d ]+)(\.\.\.|…)(?! ?[-+]?\d(?![\d.]*\/))/y)?.[0]
      .trim()
      .replace('...', '…');
    numeral.sign = sign
      .replace(/\+\/?-/, '±')
      .replace('⁺', '++')
      .replace('⁻', '--');
    numeral.lead = lead?.replace(/@/g, '_');
    const hasDigits = scanner.position > start;
    numeral.exponent = hasDigits
      ? readExponent(scanner)
      : exponentIn(scanner.eat(/[e^]([-+]?\d+)(?![.,]?\d)/y));
    if (hasDigits && !numeral.exponent) readCaret(scanner, numeral);
    return scanner.position > start && numeral;
  });

/** Reads a number that must not have a sign. */
export const readUnsigned = (scanner: Scanner): Numeral | undefined =>
  scanner.peek(/\.?\d/y) ? readNumeral(scanner) : undefined;
