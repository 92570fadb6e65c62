export interface Normalized {
  text: string;
  /** For each character of `text`, its index in the source. Absent when nothing moved. */
  offsets?: number[];
}

// Escapes, because many of these look alike or cannot be seen.
const STAND_INS: [RegExp, string][] = [
  [/[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/, ''],
  [/\s/, ' '],
  [/[\u2010-\u2014\u2212]/, '-'],
  [/[\u2018\u2019\u2032\xb4\u02b9\u02bc]/, "'"],
  [/[\u201c\u201d\u2033\u02ba]/, '"'],
  [/[\xba\u02da\u2218\u25e6]/, '°'],
  [/[\u22c5\u2219\u2022\u30fb]/, '·'],
  [/[\u2215\u2044]/, '/'],
  [/[\u2715\u2a2f]/, '×'],
  [/\u2217/, '*'],
  [/\u301c/, '~'],
  [/\u03bc/, '\xb5'],
];

// Full-width and squared CJK forms, and the letter-like signs for °C, °F, ohm, kelvin and ångström.
const COMPATIBILITY_FORM = /[\uff01-\uff5e\u3371-\u337a\u3380-\u33df\u33ff\u2103\u2109\u2126\u212a\u212b]/;

const standIn = (character: string): string =>
  STAND_INS.find(([pattern]) => pattern.test(character))?.[1] ?? character;

/** Reduces what editors leave behind to one spelling, with single spaces and none at the ends. */
export function normalize(source: string): Normalized {
  if (!/[^ -~°²³µ±\u03a9]|^ | $| {2}/.test(source)) return { text: source };
  let text = '';
  let last = ' ';
  const offsets: number[] = [];
  source.split('').forEach((typed, index) => {
    for (const character of COMPATIBILITY_FORM.test(typed) ? typed.normalize('NFKC') : typed) {
      const plain = standIn(character);
      if (!plain || (plain === ' ' && last === ' ')) continue;
      text += last = plain;
      offsets.push(index);
    }
  });
  return { text: text.trimEnd(), offsets };
}
