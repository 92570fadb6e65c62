// Escapes, because many of these look alike or cannot be seen.
const STAND_INS: [RegExp, string][] = [
  [/\p{Cf}/u, ''],
  [/\s/, ' '],
  [/[\p{Pd}\u2212]/u, '-'],
  [/[\u2018\u2019\u2032\xb4]/, "'"],
  [/[\u201c\u201d\u2033]/, '"'],
  [/[\xba\u02da]/, '°'],
  [/[\u22c5\u2219\u2022]/, '·'],
  [/[\u2215\u2044]/, '/'],
  [/\u03bc/, '\xb5'],
];

// Full-width and squared CJK forms, and the letter-like signs for °C, °F, ohm, kelvin and ångström.
const COMPATIBILITY_FORM = /[\uff01-\uff5e\u3371-\u33ff\u2103\u2109\u2126-\u212b]/;

/**
 * Reduces what editors leave behind to one spelling, with single spaces and none at the ends. `offsets` gives
 * each character's index in the source, unless nothing moved.
 */
export function normalize(source: string): { text: string; offsets?: number[] } {
  if (!/[^ -~°²³µ±]|^ | $| {2}/.test(source)) return { text: source };
  let text = '';
  let last = ' ';
  const offsets: number[] = [];
  source.split('').forEach((typed, index) => {
    for (const character of COMPATIBILITY_FORM.test(typed) ? typed.normalize('NFKC') : typed) {
      const plain = STAND_INS.find(([pattern]) => pattern.test(character))?.[1] ?? character;
      if (!plain || (plain === ' ' && last === ' ')) continue;
      text += last = plain;
      offsets.push(index);
    }
  });
  return { text: text.trim(), offsets };
}
