// What is only a part of something: a word, an address, a quotation or a longer amount.
import { isDivision } from '../../../quantity/model.js';
import { LENGTH, measures, VOLUME } from '../../../read/measures.js';
import type { Candidate } from '../candidate.js';
import { isYear } from '../grammar/amounts.js';
import { nameOf } from '../grammar/unit.js';
import { maybe, sign, type Pattern } from '../patterns.js';
import type { Lookalikes } from './record.js';

/** A space, a script that sets none, a bullet, an opening mark, a comparator, or a stop that parts no digits. */
const BEFORE_WORD =
  /(^|[\s\p{Lo}\p{Lm}\p{So}\p{Ps}\p{Pi}*•・|—…=<>~∼≈≃≤≥⩽⩾≲≳、。，：；]|(^|\D)[,;:"']|--|\.\.)$/u;

/** The same after a word. A hyphen leads on to an adjective: `10-inch-wide`. */
const AFTER_WORD =
  /^($|[\s\p{Lo}\p{So}\p{Pe}\p{Pf}["'*・|—–…!?、。，：；！？（]|[.,;:+](?![a-z\d+])|-(-|\s|\p{Ll}))/u;

/** A quotation mark opens where it follows no word or number. An apostrophe does not close it. */
const OPEN_DOUBLE_QUOTE = /(^|(^|\D)\s|[([{=:>]|,(?=.\S|.$))["“„”][^"“”]*$/;
const OPEN_SINGLE_QUOTE = /(^|[\s([{=:,])([‘‚]|'(?!\d\ds))([^'‘’]|['’]\p{L})*$/u;

const SIDE_LABEL: Pattern = (w) => w.sides;

/** A slash parts the temperatures of an oven: `190°C/gas 5`. */
const isForOven = ({ factor, first }: Candidate): boolean =>
  first.size >= 100 && (measures(factor, 'temperature') || /^[CF]$/.test(factor.symbol ?? ''));

function standsAlone(candidate: Candidate): boolean {
  const { before, after, factor, parts, sides } = candidate;
  const mayAlternate = isForOven(candidate) || (parts.length > 1 && measures(factor, 'temperature'));
  const isSide = measures(factor, LENGTH) && /(^|\s)\S$/.test(before) && sides.has('before', SIDE_LABEL);
  return (
    (BEFORE_WORD.test(before) || isSide || (mayAlternate && before.endsWith('/'))) &&
    (AFTER_WORD.test(after) || (mayAlternate && after.startsWith('/')))
  );
}

function closesQuotation({ typed, farBefore, last }: Candidate): boolean {
  if (!/["“”'‘’]$/.test(typed)) return false;
  return isYear(last) || (/["“”]$/.test(typed) ? OPEN_DOUBLE_QUOTE : OPEN_SINGLE_QUOTE).test(farBefore);
}

const REST = /^ (\d\d?(?![\w/%¼-¾]|[.,]\d))/;

/** A line may be broken before the rest of a unit: `60 km<br>per hour`. */
function dividesOnNextLine({ after, context }: Candidate): boolean {
  const [, opening = ''] = /^ *\n *(\/|\p{Ll}+)/u.exec(after) ?? [];
  return isDivision(context.vocabulary.findKeyword(opening, 'operator'));
}

export const PARTS: Lookalikes = {
  insideWord: { when: (candidate) => !standsAlone(candidate) },
  insideAddress: { when: ({ before }) => /[a-z][/?&@#][!-~]*[=:,;]$/i.test(before) },
  price: { when: ({ before }) => /(^|[^\d\s])\s*\p{Sc} $/u.test(before) },
  quotation: { when: closesQuotation },
  dashThatIsNoMinus: {
    when: ({ before, typed, factor }) =>
      (/\d $/.test(before) && /^[-+−–]/.test(typed)) ||
      (/^[-–]/.test(typed) && measures(factor, 'mass', VOLUME, LENGTH)),
  },
  lostSuperscript: {
    when: ({ before, after, typed }) =>
      /^( \p{L}{1,3})? ([−–] ?|-)\d(?![\d/]|[.,]\d| ?[½¼¾])/u.test(after) ||
      (/(^|\D)10 $/.test(before) && /^\d\d?\s?\p{L}/u.test(typed)),
  },
  // English seldom parts thousands with a plain space, and `0 98` has lost its point.
  twoNumbers: {
    when: ({ typed, before, words }) =>
      /(^|\s)0 $/.test(before) || (words.isEnglish && /(^|[^\d.])\d+ (?!0)\d{3}/.test(typed)),
  },
  restAfter: {
    when: ({ parts, after, passage, end }) =>
      ['foot', 'meter', 'pound', 'hour'].includes(nameOf(parts.at(-1)!.unit.at(-1))) &&
      (REST.test(after) || passage.spelled.some(({ start }) => passage.offset + start === end + 1)),
  },
  rateOnNextLine: { when: dividesOnNextLine },
  restOfUnit: { when: ({ words }) => !words.isEnglish, after: (w) => w.andAHalf },
  unreadRest: { after: (w) => w.rests },
  // “Two or three hundred miles.”
  sharedMultiplier: {
    when: ({ isSpelled, first, last }) => isSpelled && last.size > 100 * first.size && first.size >= 1,
  },
  tiedToNumber: { when: ({ isSpelled, words }) => isSpelled || !words.isEnglish, before: (w) => w.ties },
  // Where the word is a unit, the numbers are apart: `200 g 100 ml`.
  unknownTie: {
    when: ({ before, words }) =>
      !words.hasTable && /(^|\D)\d{1,3} ?(?![a-z]?[gml] )\p{L}{1,5} $/u.test(before),
  },
  // “Twenty one-pound bags.”
  countInWords: {
    when: ({ isSpelled, part, last, typed }) =>
      isSpelled && part.isAdjective && last.size > 20 && typed.includes(' '),
  },
  countAndSize: {
    when: ({ first, last }) => last.joint === 'range' && first.isWhole && first.size >= 1 && first.size <= 4,
    after: (w) => maybe(sign('.')) + w.containers,
  },
  countAndAmount: {
    when: ({ first, last }) =>
      first.isWhole &&
      first.size <= 4 &&
      first.size > 0 &&
      /^ [-–~] $/.test(last.typedJoint) &&
      last.size > 20 * first.size,
  },
};
