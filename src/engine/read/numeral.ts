import { numeralOf, type Numeral } from '../quantity.js';
import { splitAtMarks } from './marks.js';
import { readPower, tidyExponent } from './power.js';
import type { Scanner } from './scanner.js';

const SIGN = /\+\/?-|-\/?\+|[±∓+-]/y;
// Doubled signs, blank signs and placeholders before a sign belong to the first number of a source only.
const FIRST_SIGN = /([_@][_@,.]*(?=[-+±]))?(\+\/?-|-\/?\+|--|\+\+|\/\/?(?! )|[⁺⁻±∓+-])?/y;
const SIGNS: Record<string, string> = { '+-': '±', '+/-': '±', '-+': '∓', '-/+': '∓', '⁺': '++', '⁻': '--' };

const SPACED_WHOLE = String.raw`\d{1,3}(?:(?: \d{3})+|(?:'\d{3})+)(?![\d"]|/\d)`;
const SPACED_FRACTION = String.raw`(?:(?<=[.,]\d{3})(?: \d{3})*(?: \d{1,4})?(?![\d/^⁻⁰¹²³⁴-⁹]|[.,]\d))?`;
const DIGITS = new RegExp(String.raw`(?:${SPACED_WHOLE}|\d+|(?=\.\d))(?:[.,]\d+)*${SPACED_FRACTION}`, 'y');
const WITH_PLACEHOLDERS = /(?:[.,:;]?(?:[\d@=]|_(?![{(+-])))+/y;

const E_EXPONENT = / ?[eE]([-+]?\d+)(?![.,]\d)/y;
const TIMES_TEN = / ?[x×X*·] ?10| 10/y;
const DROPPED_EXPONENT = /-\d+(?![.,]?\d)/y;
const TAIL = / ?[¼-¾⅐-⅞]|(?<=[.,][\d ]+)(?:\.\.\.|…)(?! ?[-+]?\d)/y;

/** Reads `e9` or `× 10^9`, however it is spelled. */
export function readExponent(scanner: Scanner): string | undefined {
  const digits = scanner.take(E_EXPONENT)?.[1];
  if (digits) return tidyExponent(digits);
  return scanner.attempt(() => {
    const times = scanner.take(TIMES_TEN)?.[0];
    // A paste flattens 2×10⁻⁴ to 2×10−4, and the minus still tells where the exponent starts.
    const dropped = times && times !== ' 10' && scanner.take(DROPPED_EXPONENT)?.[0];
    return dropped ? tidyExponent(dropped) : times && readPower(scanner);
  });
}

function readRun(scanner: Scanner, first: boolean): string {
  const run = first ? scanner.peek(WITH_PLACEHOLDERS)?.[0] : undefined;
  const hasBlanks =
    run &&
    // In <unit-text> a colon alone makes a ratio or a time.
    (scanner.digitsOnly ? /[_@=:;]|^,/ : /[_@=]|^,/).test(run) &&
    !/^[^.,:;]*=/.test(run) &&
    (/\d/.test(run) || !scanner.peek(/\p{L}/uy, scanner.position + run.length));
  return scanner.take(hasBlanks ? WITH_PLACEHOLDERS : DIGITS)?.[0] ?? '';
}

function readDigits(scanner: Scanner, first: boolean): Numeral {
  const start = scanner.position;
  // Three numbers joined by hyphens are a date or a code, not a range.
  const code = scanner.take(/\d+(?:-\d+){2,}/y);
  let run = code?.[0] ?? readRun(scanner, first);
  if (/^\d+$/.test(run) && scanner.order !== 'reverse' && scanner.take(/\.(?= \p{L}|[eE][-+]?\d)/uy))
    run += '.';
  const numeral = code ? undefined : splitAtMarks(run, scanner.order);
  if (numeral) return numeral;
  const cure = code ? 'write a range as “1 to 2”' : 'check its marks, or set order to normal or reverse';
  scanner.report('ambiguous-number', `could be read in more than one way: ${cure}`, start);
  return { ...numeralOf(''), verbatim: run };
}

/** `^9` means × 10⁹, as in ConTeXt; but on 10 and 2, raised or fractional, it is the number's own power. */
function readCaret(scanner: Scanner, numeral: Numeral, start: number): void {
  const isCaret = scanner.peek(/ ?\^/y);
  const power = scanner.attempt(() => {
    const found = readPower(scanner);
    // 123^{+4}_{-5} is an uncertainty.
    return !scanner.peek(/ ?_\{?[-+]|[₊₋]/y) && found;
  });
  if (!power) return;
  const base = numeral.whole.replace(/^[_,]+/, '') + numeral.point;
  if (numeral.whole === '10' && !numeral.point) Object.assign(numeral, { whole: '', exponent: power });
  else if (!isCaret || base === '2' || base === '10' || /[./]/.test(power)) numeral.power = power;
  else {
    numeral.exponent = power;
    if (/^\d+$/.test(base)) {
      const message = `is read as ${base} × 10^${power}: write ${base}e${power}, or use <sup> for a plain power`;
      scanner.report('ambiguous-number', message, start);
    }
  }
}

/** Reads one signed number with its exponent. */
export function readNumeral(scanner: Scanner): Numeral | undefined {
  return scanner.attempt(() => {
    const first = !scanner.position;
    const signs = scanner.take(first ? FIRST_SIGN : SIGN);
    const sign = (first ? signs?.[2] : signs?.[0]) ?? '';
    if (sign) scanner.skip(' ');
    const start = scanner.position;
    const numeral = readDigits(scanner, first);
    numeral.tail = scanner.take(TAIL)?.[0].trim().replace('...', '…');
    if (scanner.position > start) {
      numeral.exponent = readExponent(scanner);
      if (!numeral.exponent) readCaret(scanner, numeral, start);
    } else {
      const exponent = scanner.take(/[e^]([-+]?\d+)(?![.,]\d)/y)?.[1];
      if (!exponent) return undefined;
      numeral.exponent = tidyExponent(exponent);
    }
    numeral.sign = SIGNS[sign] ?? sign;
    if (first) numeral.lead = signs?.[1]?.replace(/@/g, '_').replace(/\./g, ',');
    return numeral;
  });
}

/** Reads a number that must not have a sign. */
export const readUnsigned = (scanner: Scanner): Numeral | undefined =>
  scanner.peek(/\.?\d/y) ? readNumeral(scanner) : undefined;
