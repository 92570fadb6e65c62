// What stands right beside a candidate, and shows it to be a part of something else.
import { isCustomary, LENGTH, measures, VOLUME } from '../../../read/measures.js';
import { isYear } from '../labels.js';
import type { Guard } from './guard.js';

/** A space, a script that sets none, an opening mark, a comparator, or a stop that parts no digits. */
const BEFORE_WORD = /(^|[\s\p{Lo}\p{Lm}\p{Ps}\p{Pi}"'*—…=<>~∼≈≃≤≥⩽⩾≲≳、。，：；]|\D[,;:]|--|\.\.)$/u;

/** The same after a word. A hyphen leads on to an adjective: `10-inch-wide`. */
const AFTER_WORD = /^($|[\s\p{Lo}\p{Pe}\p{Pf}["'*—–…!?、。，：；！？（]|[.,;:](?![a-z\d])|-(-|\s|\p{Ll}))/u;

export const insideWord: Guard = {
  examples: ['the B12 kg', 'a COVID-19 mg dose', 'see 10km.png', '5 mg/tablet'],
  refuses({ before, after, parts }) {
    // The last of `200 °C/400 °F/gas 6` is one more alternative.
    const hasAlternative = after.startsWith('/') && parts[1]?.joint === '/';
    return !BEFORE_WORD.test(before) || !(AFTER_WORD.test(after) || hasAlternative);
  },
};

export const insideAddress: Guard = {
  examples: ['example.org/find?within=10km'],
  refuses: ({ before }) => /[a-z][/?&@#][!-~]*$/i.test(before),
};

export const street: Guard = {
  examples: ['at 10 Newton Road', 'at 3 Watts Hill Street'],
  refuses: ({ after }) => /^( [A-Z][a-z]+)? (Street|St|Road|Rd|Avenue|Ave|Lane|Boulevard|Blvd)\b/.test(after),
};

export const afterCurrency: Guard = {
  examples: ['It cost $ 5 m in all.'],
  refuses: ({ before }) => /(^|[^\d\s])\s*\p{Sc} $/u.test(before),
};

/** A quotation that has been opened and not closed. An apostrophe does not close one. */
const OPEN_DOUBLE_QUOTE = /(^|[\s(])["“]\S[^"”]*$/;
const OPEN_SINGLE_QUOTE = /(^|[\s(])(‘|'\p{L})([^'‘’]|['’]\p{L})*$/u;

export const closingQuote: Guard = {
  settings: { subject: 'everyday' },
  examples: [
    'She said "I have wanted to be a doctor since the age of 11".',
    "He said 'I don't live at 12' and left.",
    'the first half of 2005".',
  ],
  refuses({ passage, typed, first }) {
    if (!/["”'’]$/.test(typed)) return false;
    const open = /["”]$/.test(typed) ? OPEN_DOUBLE_QUOTE : OPEN_SINGLE_QUOTE;
    return isYear(first.values.at(-1)!) || open.test(passage + typed.charAt(0));
  },
};

export const signInWords: Guard = {
  examples: ['It was minus 5 °C.', 'It was 20 °F below zero.'],
  refuses: ({ before, after, factor }) =>
    /(minus|negative|moins|menos|meno|минус|零下|氷点下|マイナス|영하)\s*$/i.test(before) ||
    (measures(factor, 'temperature', 'angle') &&
      /^\s+(below|of frost|above freezing|unter|bajo|sous|sotto|abaixo|ниже|мороза)/i.test(after)),
};

export const dashAfterNumber: Guard = {
  examples: ['in 2010 −5 m'],
  refuses: ({ before, typed }) => /\d\s$/.test(before) && /^[-−–]/.test(typed),
};

export const bullet: Guard = {
  examples: ['-200 g flour'],
  refuses: ({ typed, factor }) => /^[-–]/.test(typed) && measures(factor, 'mass', VOLUME, LENGTH),
};

export const lostSuperscript: Guard = {
  examples: ['at 5 m s −1 or so', 'some 10 7 kg'],
  refuses: ({ before, after, typed }) =>
    /^ (−|– ?|-)\d(?![\d/]|[.,]\d| ?[½¼¾])/.test(after) ||
    (/(^|\D)10 $/.test(before) && /^\d\d?\s?\p{L}/u.test(typed)),
};

const NUMBER_WORD = '(zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)';
const REST_AFTER = new RegExp(String.raw`^ (\d\d?(?![\w/¼-¾]|[.,]\d)|(${NUMBER_WORD}|and a half)\b)`);
const START_BEFORE = new RegExp(String.raw`\b${NUMBER_WORD} (feet|foot|stone|to|and|or|by),? $`, 'i');

export const restAfter: Guard = {
  examples: ['He is 6 ft 1 and thin.', 'He is 5 feet ten.', 'an area of 5 km 2'],
  refuses({ after, parts }) {
    const name = parts.at(-1)!.unit.at(-1)!.unit?.name ?? '';
    return ['foot', 'meter', 'pound', 'hour'].includes(name) && REST_AFTER.test(after);
  },
};

export const startBefore: Guard = {
  examples: ['six feet 2 inches', 'from five to 10 km'],
  refuses: ({ before }) => START_BEFORE.test(before),
};

export const unitAfter: Guard = {
  examples: ['10 foot pounds of torque', '5 inch lbs'],
  refuses: ({ after, factor }) => isCustomary(factor) && /^\s(pounds?|lbs?|feet|foot|candles?)\b/.test(after),
};

export const rateOfTemperature: Guard = {
  examples: ['It warms 0.2 °C a decade.'],
  refuses: ({ after, first, factor }) =>
    first.unit.length === 1 && measures(factor, 'temperature') && /^\s+(per|an?|each|every)\s/.test(after),
};
