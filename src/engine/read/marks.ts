import type { Numeral } from '../quantity.js';
import type { Scanner } from './scanner.js';

/** A comma that cannot be a group mark. */
const DECIMAL_COMMA = /\d,(\d\d?|\d{4,})(?![\d,])|(?<![\d.,])0,\d/;

/** The decimal mark that a blank one stands for, or else the one that `order` names. */
function statedDecimalMark(run: string, { markOrder }: Scanner): string | undefined {
  if (/[:;]/.test(run)) return /;/.test(run) ? ',' : '.';
  return markOrder && (markOrder === 'reverse' ? ',' : '.');
}

/** The decimal mark of a run of digits and marks, or nothing if it could be either. */
function findDecimalMark(digits: string, scanner: Scanner): string | undefined {
  const marks = digits.replace(/[^.,]/g, '');
  const hasDecimalComma = DECIMAL_COMMA.test(scanner.text);
  // Groups made with spaces or apostrophes leave a dot or comma only one job.
  if (!marks || /[ ']/.test(digits)) return marks.at(-1) ?? (hasDecimalComma ? ',' : '.');
  if (/^(?!0,)\d{1,3},\d{3}$/.test(digits)) {
    // 1,234 groups, but beside a decimal comma or before an exponent it may as well be a decimal.
    return hasDecimalComma || (digits[1] === ',' && scanner.peek(/e[-+]?\d| ?[x×*·] ?10[-*^⁻⁰¹²³⁴-⁹]/iy))
      ? undefined
      : '.';
  }
  // ConTeXt would read 1.234,56 as a grouped fraction, and a German as a grouped whole.
  return /^,$|^\.\./.test(marks) ? ',' : /^[1-9]\d{0,2}\.\d{3},\d+$/.test(digits) ? undefined : '.';
}

// No group follows a lone zero: whatever `order` says, 0,125 is not 125.
const REGULAR = /^(?!0,)(\d*|\d{1,3}(,\d{3})+|\d\d?(,\d\d)+,\d{3})(\.(\d{3},)*\d*)?$/;

/** Splits digits, placeholders and marks into a whole and a fraction, if they can only mean one thing. */
export function splitAtMarks(run: string, scanner: Scanner): Numeral | undefined {
  const decimalMark = statedDecimalMark(run, scanner) ?? findDecimalMark(run.replace(/[_@=]/g, '1'), scanner);
  let groupMark: string | undefined;
  const plain = run.replace(/\D/g, (mark) =>
    /[_@=]/.test(mark) ? '_' : mark === decimalMark || /[:;]/.test(mark) ? '.' : ((groupMark ??= mark), ','),
  );
  const [whole = '', fraction] = plain.split('.');
  // Placeholders may stand in for any part of a group.
  if (!decimalMark || !(/_/.test(plain) ? !/\..*\./.test(plain) : REGULAR.test(plain))) return undefined;
  const point = fraction === undefined ? '' : /[:;]/.test(run) || /^_[_,]*$/.test(fraction) ? ':' : '.';
  return { sign: '', whole, point, fraction: fraction ?? '', decimalMark, groupMark };
}
