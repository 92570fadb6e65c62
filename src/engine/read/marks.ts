import type { Numeral } from '../quantity.js';
import type { ValidSettings } from '../settings.js';

/** The decimal mark of a run of digits and marks, or nothing if it could be either. */
function findDecimalMark(digits: string): string | undefined {
  const marks = digits.replace(/[^.,]/g, '');
  // Groups made with spaces or apostrophes leave a dot or comma only one job.
  if (/[ ']/.test(digits)) return marks.at(-1) ?? '.';
  if (marks === ',') return /^(?!0,)\d{1,3},\d{3}$/.test(digits) ? '.' : ',';
  if (marks.startsWith('..')) return ',';
  // ConTeXt would read 1.234,56 as a grouped fraction, and a German as a grouped whole.
  return /^[1-9]\d{0,2}\.\d{3},\d+$/.test(digits) ? undefined : '.';
}

const WHOLE = /^(?:\d*|\d{1,3}(?:,\d{3})+|\d\d?(?:,\d\d)+,\d{3})$/;
const FRACTION = /^(?:\d{3},)*\d*$/;

/** Splits digits, placeholders and marks into a whole and a fraction, if they can only mean one thing. */
export function splitAtMarks(run: string, order: ValidSettings['order']): Numeral | undefined {
  if (/^\d*(?:\.\d*)?$/.test(run) && order !== 'reverse') {
    const [whole = '', fraction] = run.split('.');
    const point = fraction === undefined ? '' : '.';
    return { sign: '', whole, point, fraction: fraction ?? '', decimalMark: point || undefined };
  }
  const blankMark = /[:;]/.exec(run)?.[0];
  const mark =
    blankMark ?? (order ? (order === 'reverse' ? ',' : '.') : findDecimalMark(run.replace(/[_@=]/g, '1')));
  if (!mark) return undefined;
  const parts = run.split(mark);
  const [whole = '', fraction = ''] = parts.map((part) => part.replace(/[@=]/g, '_').replace(/[ '.]/g, ','));
  const groupMarks = new Set(parts.join('').match(/[ '.,]/g));
  const regular = /[_@=]/.test(run) ? !/\d@+\d/.test(run) : WHOLE.test(whole) && FRACTION.test(fraction);
  if (!regular || parts.length > 2 || parts[0]!.includes('=')) return undefined;
  const point = parts.length < 2 ? '' : blankMark || /^_[_,]*$/.test(fraction) ? ':' : '.';
  const decimalMark = point ? ({ ':': '.', ';': ',' }[mark] ?? mark) : undefined;
  return { sign: '', whole, point, fraction, decimalMark, groupMark: [...groupMarks][0] };
}
