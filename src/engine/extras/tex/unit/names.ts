// The name of a unit, with its prefix.
import type { Factor } from '../../../quantity/model.js';
import type { Vocabulary } from '../../../vocabulary/index.js';
import { MACRO } from '../syntax.js';
import { prefixOfMacro, unitOfLetters, unitOfMacro } from './macros.js';
import type { Scanner } from '../scanner.js';
import { failAt, malformed, readCharacterMacro, TRANSPARENT, type UnitInput } from './input.js';
import { about } from '../unreadable.js';

const LETTERS = /[°\p{L}][\p{L}\p{M}\d☉⊙⊕]*%?|[%‰′″\p{Sc}℃℉]/uy;

/** Signs that TeX raises. */
const RAISED_SIGNS = [
  { sign: '°', pattern: /\^\s*(?:\\circ|\{\\circ\})/y },
  { sign: '″', pattern: /"|''|\^?\{?\\prime\s*\\prime\}?/y },
  { sign: '′', pattern: /'|\^?\{?\\prime\}?/y },
];

/** A macro or some letters, with the text that LaTeX prints for it. */
interface Name {
  factor: Factor;
  printed: string;
  isMacro: boolean;
}

function readName(scanner: Scanner, vocabulary: Vocabulary): Name | undefined {
  const letters =
    readCharacterMacro(scanner) ??
    scanner.take(LETTERS)?.text ??
    RAISED_SIGNS.find(({ pattern }) => scanner.take(pattern))?.sign;
  if (letters) return { factor: unitOfLetters(letters, vocabulary), printed: letters, isMacro: false };
  const factor = scanner.attempt(() => unitOfMacro(scanner.take(MACRO)?.text.slice(1) ?? '', vocabulary));
  if (!factor) return undefined;
  const { prefix, symbol, unit, literal } = factor;
  return {
    factor,
    printed: (prefix?.symbol ?? '') + (symbol ?? unit?.symbol ?? literal!.text),
    isMacro: true,
  };
}

function readPrefixed(scanner: Scanner, { vocabulary }: UnitInput): Factor | undefined {
  const start = scanner.position;
  const prefix = scanner.attempt(() => prefixOfMacro(scanner.take(MACRO)?.text.slice(1) ?? '', vocabulary));
  if (!prefix) return undefined;
  scanner.take(TRANSPARENT);
  const { factor, printed, isMacro } = readName(scanner, vocabulary) ?? failAt(scanner);
  const whole = unitOfLetters(prefix.symbol + printed, vocabulary);
  // The as of `\micro as` is no attosecond.
  if (factor.prefix && !isMacro && whole.unit) return whole;
  if (factor.prefix) throw malformed(scanner.since(start), 'has two prefixes', 'leave one out');
  if (isMacro && factor.unit) return { ...factor, prefix, ambiguity: undefined };
  // `\milli M` is no prefix of another unit's symbol, as `\milli in` would be.
  if (whole.prefix === prefix || !factor.unit) return { ...whole, ambiguity: undefined };
  return { ...factor, prefix, shownAs: factor.shownAs && prefix.symbol + printed };
}

/** LaTeX prints names with nothing between them, so two may be one symbol: `k\ohm`, `\mu m`, `\degree C`. */
function readJoined(
  scanner: Scanner,
  first: Name,
  { vocabulary, doubts }: UnitInput,
  start: number,
): Factor | undefined {
  const isDegree = first.printed === '°';
  if (first.isMacro && !isDegree) return undefined;
  const between = scanner.take(TRANSPARENT)?.text ?? '';
  const second = readName(scanner, vocabulary);
  const whole = second && unitOfLetters(first.printed + second.printed, vocabulary);
  if (!whole?.unit || whole.shownAs) return undefined;
  // `N m` is the same unit either way.
  if (!isDegree && !whole.prefix) return first.factor.unit ? undefined : whole;
  if (isDegree || !first.factor.unit || !/\s/.test(between))
    return second!.isMacro ? { ...whole, ambiguity: undefined } : whole;
  const [left, right] = [first.printed, second!.printed];
  const cause = `is two units, but LaTeX prints it as ${left}${right}`;
  doubts.push(
    about(scanner.since(start), 'ambiguous-unit', cause, `write ${left}.${right} or ${left}${right}`),
  );
  return undefined;
}

export function readNamed(scanner: Scanner, input: UnitInput): Factor {
  const start = scanner.position;
  const prefixed = readPrefixed(scanner, input);
  if (prefixed) return prefixed;
  const name = readName(scanner, input.vocabulary) ?? failAt(scanner);
  return scanner.attempt(() => readJoined(scanner, name, input, start)) ?? name.factor;
}
