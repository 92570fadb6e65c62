import { localeOf } from '../../support/locale.js';
import type { Numeral } from '../../quantity/model.js';
import type { Input } from '../cursor.js';

/** One mark before three digits: a thousand times more in one language than in another. */
export const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** With `,` for each group mark and `.` for the decimal one. No group follows a lone zero: 0,125 is never 125. */
const REGULAR = /^(?!0,)(\d*|\d{1,3}(,\d{3})+|\d\d?(,\d\d)+,\d{3})(\.(\d{3},)*\d*)?$/;

/** Most numbers: digits with at most a decimal point. */
const UNGROUPED = /^(\d+)(?:\.(\d+))?$/;

const DECIMAL_MARKS = { normal: '.', reverse: ',' };

/** The decimal mark that `order` names, or else that of the source's language. */
export function statedDecimalMark({ context }: Input): string | undefined {
  const { order } = context.settings;
  return order ? DECIMAL_MARKS[order] : context.sourceLanguage?.decimalMark;
}

/** The decimal mark of a run of digits and marks, or nothing if it could be either. */
function inferDecimalMark(digits: string, input: Input, isMantissa: boolean): string | undefined {
  const marks = digits.replace(/[^.,]/g, '');
  if (marks === '') return input.hasDecimalComma ? ',' : '.';
  // Groups made with spaces or apostrophes leave a dot or comma only one job.
  if (/[ ']/.test(digits)) return marks.at(-1);
  if (/^(?!0,)\d{1,3},\d{3}$/.test(digits)) {
    // 1,234 groups, but beside a decimal comma or before an exponent it may as well be a decimal.
    return input.hasDecimalComma || (isMantissa && digits[1] === ',') ? undefined : '.';
  }
  if (marks === ',' || marks.startsWith('..')) return ',';
  // ConTeXt would read 1.234,56 as a grouped fraction, and a German as a grouped whole.
  return /^[1-9]\d{0,2}\.\d{3},\d+$/.test(digits) ? undefined : '.';
}

function splitAt(run: string, decimalMark: string | undefined): Numeral | undefined {
  if (decimalMark === undefined) return undefined;
  let groupMark: string | undefined;
  const plain = run.replace(/\D/g, (mark) => {
    if ('_@='.includes(mark)) return '_';
    if (mark === decimalMark || ':;'.includes(mark)) return '.';
    groupMark ??= mark;
    return ',';
  });
  const [whole = '', fraction, ...more] = plain.split('.');
  // Placeholders may stand in for any part of a group.
  if (plain.includes('_') ? more.length > 0 : !REGULAR.test(plain)) return undefined;
  const isBlank = /[:;]/.test(run) || /^_[_,]*$/.test(fraction ?? '');
  const point = fraction === undefined ? '' : isBlank ? ':' : '.';
  return { sign: '', whole, point, fraction: fraction ?? '', decimalMark, groupMark };
}

/** The values of `order` under which a run of digits and marks is a number. */
export const ordersThatRead = (run: string): string[] =>
  Object.entries(DECIMAL_MARKS).flatMap(([order, mark]) => (splitAt(run, mark) ? order : []));

/** A language's marks hold where they fit. Its writers also use the others, which read if they are plain. */
function splitInLanguage(run: string, input: Input, tag: string, inferred?: string): Numeral | undefined {
  if (TWO_READINGS.test(run)) {
    const { groupMark, decimalMark } = localeOf(tag);
    if (!run.includes(groupMark) && !run.includes(decimalMark)) return undefined;
  }
  const numeral = splitAt(run, statedDecimalMark(input));
  // No language puts dots or commas between the digits of a fraction: 1,234.5 is not 1.2345 in German.
  const fits = numeral && (!numeral.fraction.includes(',') || run.includes(' '));
  return fits ? numeral : splitAt(run, inferred);
}

/** Splits digits, placeholders and marks into a whole and a fraction, if they can only mean one thing. */
export function splitAtMarks(run: string, input: Input, isMantissa = false): Numeral | undefined {
  const { settings, sourceLanguage } = input.context;
  const hasOtherMarks = settings.order !== undefined || sourceLanguage !== undefined || input.hasDecimalComma;
  const plain = hasOtherMarks && !input.isPrinted ? null : UNGROUPED.exec(run);
  if (plain)
    return {
      sign: '',
      whole: plain[1]!,
      point: plain[2] ? '.' : '',
      fraction: plain[2] ?? '',
      decimalMark: '.',
    };
  // A blank mark says which one it stands for.
  if (/[:;]/.test(run)) return splitAt(run, run.includes(';') ? ',' : '.');
  if (settings.order) return splitAt(run, statedDecimalMark(input));
  const inferred = inferDecimalMark(run.replace(/[_@=]/g, '1'), input, isMantissa);
  return sourceLanguage ? splitInLanguage(run, input, sourceLanguage.tag, inferred) : splitAt(run, inferred);
}
