/*
 * siunitx's units.
 *
 *   unit   = { [ product | "/" | \per ] [count] [\square | \cubic | \raiseto{n}] factor { power | qualifier } }
 *   factor = [prefix] ( macro | letters ) | "(" unit ")" | \sqrt{unit} | \frac{unit}{unit}
 *
 * Among macros alone, \per inverts the one unit after it. Beside letters or signs, siunitx prints it as a solidus.
 */
import { isDivision, negate, numeralOf, type Factor } from '../../quantity/model.js';
import { level } from '../../read/grammar/power.js';
import { LimitError, MAX_DEPTH, type Diagnostic } from '../../support/diagnostic.js';
import type { Vocabulary } from '../../vocabulary/index.js';
import { MACRO } from './commands.js';
import { CHARACTERS, prefixOfMacro, unitOfLetters, unitOfMacro } from './names.js';
import { Scanner, type Stretch } from './scanner.js';
import { about, Unreadable } from './unreadable.js';

/** Fonts, and what siunitx draws over a unit, do not change which unit it is. */
const TRANSPARENT =
  /(?:[\s{}$]|\\!|\\(?:text(?:rm|up|normal)?|math(?:rm|it)|mbox|ensuremath|rm)(?![a-zA-Z]))+/y;
const PRODUCT = /[.~*·⋅]|-(?=[\p{L}\\])|\\[,;: ]|\\(?:cdot|times)(?![a-zA-Z])/uy;
const DIVISION = /\/|\\per(?![a-zA-Z])/y;
const LETTERS = /[°\p{L}][\p{L}\p{M}\d☉⊙⊕]*%?|[%‰′″'"\p{Sc}℃℉]|\^\s*(?:\\circ|\{\\circ\})/uy;
const ANY_MACRO = /\\[a-zA-Z]+|\\[^]/y;
const POWERS: Record<string, string | undefined> = { square: '2', squared: '2', cubic: '3', cubed: '3' };

/** Whether a unit has nothing but macros with their arguments. */
export const isSymbolic = ({ text }: Stretch): boolean =>
  text.replace(/\\(?:tothe|raiseto|of)\s*\{[^{}]*\}|\\[a-zA-Z]+|\s/g, '') === '';

/** What holds for the whole of a unit. */
export interface UnitInput {
  vocabulary: Vocabulary;
  /** What a `\per` does. */
  per: 'next' | 'rest' | 'solidus';
  doubts: Diagnostic[];
}

const malformed = (stretch: Stretch, cause: string, cure: string): Unreadable =>
  new Unreadable(stretch, 'unknown-word', cause, cure);

/** The argument of `^`, `_` or a macro. A sign needs braces in TeX, but nobody means `m^-1` otherwise. */
function readArgument(scanner: Scanner, start: number): Stretch {
  const argument = scanner.takeGroup() ?? scanner.take(/\s*(?:[-+]?\d+|\p{L}|\\[a-zA-Z]+(?:\{[^{}]*\})?)/uy);
  if (!argument) throw malformed(scanner.since(start), 'lacks its argument', 'give it in braces');
  return argument;
}

function readPowerArgument(scanner: Scanner, start: number): string {
  const { text } = readArgument(scanner, start);
  const spelled = text.replace(/\\[dt]?frac\s*\{?(\d+)\}?\s*\{?(\d+)\}?/, '$1/$2').replace(/[\s{}]/g, '');
  const power = level(spelled).replace(/^\+/, '').replace(',', '.');
  if (/^-?\d+([./]\d+)?$/.test(power)) return power;
  throw malformed(scanner.since(start), 'is no power', 'write one such as 2, -1 or 1/2');
}

function readPowerBefore(scanner: Scanner): string | undefined {
  const word = scanner.take(/\\(?:square|cubic|raiseto)(?![a-zA-Z])/y);
  return word && (POWERS[word.text.slice(1)] ?? readPowerArgument(scanner, word.start));
}

function readPowerAfter(scanner: Scanner): string | undefined {
  const raised = scanner.take(/⁻?[⁰¹²³⁴-⁹]+/y);
  if (raised) return level(raised.text);
  const word = scanner.take(/\^(?!\s*\{?\\circ)|\\(?:squared|cubed|tothe)(?![a-zA-Z])/y);
  return word && (POWERS[word.text.slice(1)] ?? readPowerArgument(scanner, word.start));
}

function readQualifier(scanner: Scanner): string | undefined {
  const word = scanner.take(/_|\\of(?![a-zA-Z])/y);
  if (!word) return undefined;
  const inner = new Scanner(readArgument(scanner, word.start));
  let text = '';
  while (!inner.atEnd) {
    const skipped = inner.take(TRANSPARENT);
    if (skipped) text += /\s/.test(skipped.text) ? ' ' : '';
    else text += readCharacterMacro(inner) ?? inner.take(/[^\\]/y)?.text ?? failAt(inner);
  }
  return text.trim();
}

function failAt(scanner: Scanner): never {
  const macro = scanner.take(ANY_MACRO);
  if (macro) {
    const registering = { text: 'register it with <units-register>', needs: 'units-register' };
    throw new Unreadable(
      macro,
      'unknown-word',
      'is no macro of a unit',
      'write the unit in letters',
      registering,
    );
  }
  const character = scanner.take(/[^]/uy);
  throw character
    ? malformed(character, 'cannot stand there in a unit', 'move it outside the command')
    : malformed(scanner.whole, 'ends before its unit', 'add the unit');
}

const readCharacterMacro = (scanner: Scanner): string | undefined =>
  scanner.attempt(() => CHARACTERS.get(scanner.take(ANY_MACRO)?.text ?? ''));

/** A macro or some letters, with the text that LaTeX prints for it. */
interface Name {
  factor: Factor;
  printed: string;
  isMacro: boolean;
}

function readName(scanner: Scanner, vocabulary: Vocabulary): Name | undefined {
  const letters = readCharacterMacro(scanner) ?? scanner.take(LETTERS)?.text.replace(/^\^[^]*/, '°');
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
  if (factor.prefix) throw malformed(scanner.since(start), 'has two prefixes', 'leave one out');
  if (isMacro && factor.unit) return { ...factor, prefix, ambiguity: undefined };
  const whole = unitOfLetters(prefix.symbol + printed, vocabulary);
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
  if (!whole?.unit || whole.shownAs || (!isDegree && !whole.prefix)) return undefined;
  if (isDegree || !first.factor.unit || !/\s/.test(between))
    return second!.isMacro ? { ...whole, ambiguity: undefined } : whole;
  const [left, right] = [first.printed, second!.printed];
  const cause = `is two units, but LaTeX prints it as ${left}${right}`;
  doubts.push(
    about(scanner.since(start), 'ambiguous-unit', cause, `write ${left}.${right} or ${left}${right}`),
  );
  return undefined;
}

function readNested(inner: Stretch | undefined, input: UnitInput, depth: number): Factor[] | undefined {
  if (depth >= MAX_DEPTH) throw new LimitError(`The unit is nested over ${MAX_DEPTH} deep`, 'simplify it');
  const factors = inner && readFactors(new Scanner(inner), input, depth + 1);
  return factors?.length ? factors : undefined;
}

/** Brackets only where there is more than one name. */
const asOne = (factors: Factor[]): Factor =>
  factors.length === 1 && !factors[0]!.power && !factors[0]!.operator && !factors[0]!.root
    ? factors[0]!
    : { group: factors };

function readEnclosed(scanner: Scanner, input: UnitInput, depth: number): Factor | undefined {
  const opening = scanner.take(/\(|\\(?:sqrt|[dt]?frac)(?![a-zA-Z])/y);
  if (!opening) return undefined;
  const argument = (): Factor[] => {
    const factors = readNested(scanner.takeGroup(), input, depth);
    if (!factors) throw malformed(opening, 'lacks its unit', 'give it in braces');
    return factors;
  };
  if (opening.text === '\\sqrt') return { ...asOne(argument()), root: true };
  if (opening.text !== '(') {
    const operator = input.vocabulary.findKeyword('solidus', 'operator');
    return { group: [...argument(), { ...asOne(argument()), operator }], isOneName: true };
  }
  const group = readNested(takeBracketed(scanner), input, depth);
  if (!group) throw new Unreadable(opening, 'unbalanced-bracket', 'encloses no unit', 'close it after one');
  return { group };
}

/** What stands before the bracket that closes the one just taken. */
function takeBracketed(scanner: Scanner): Stretch | undefined {
  const start = scanner.position;
  for (let depth = 1; scanner.take(/[^()]*/y) && !scanner.atEnd;) {
    const inner = scanner.since(start);
    depth += scanner.take(/[()]/y)!.text === '(' ? 1 : -1;
    if (depth === 0) return inner;
  }
  return undefined;
}

function readNamed(scanner: Scanner, input: UnitInput): Factor {
  const start = scanner.position;
  const name = readName(scanner, input.vocabulary) ?? failAt(scanner);
  return scanner.attempt(() => readJoined(scanner, name, input, start)) ?? name.factor;
}

/** A subscript may be part of a symbol: `M_\odot`. */
function qualify(factor: Factor, qualifier: string, { vocabulary }: UnitInput): Factor {
  const named =
    /^[☉⊕]$/.test(qualifier) && !factor.prefix
      ? vocabulary.findUnit((factor.symbol ?? '') + qualifier)
      : undefined;
  return named ? { ...named, power: factor.power } : { ...factor, qualifier };
}

function readFactor(scanner: Scanner, input: UnitInput, depth: number): Factor {
  const start = scanner.position;
  let power = readPowerBefore(scanner);
  scanner.take(TRANSPARENT);
  let factor =
    readEnclosed(scanner, input, depth) ?? readPrefixed(scanner, input) ?? readNamed(scanner, input);
  let isQualified = false;
  for (;;) {
    const { end } = scanner.since(start);
    scanner.take(TRANSPARENT);
    const raised = readPowerAfter(scanner);
    const qualifier = raised ? undefined : readQualifier(scanner);
    if ((raised && power) || (qualifier && isQualified)) {
      throw malformed(scanner.since(start), `has two ${raised ? 'powers' : 'subscripts'}`, 'leave one out');
    }
    if (!raised && !qualifier) return { ...factor, power, span: { start, end } };
    if (qualifier) factor = qualify(factor, qualifier, input);
    isQualified ||= qualifier !== undefined;
    power ??= raised;
  }
}

function skipProducts(scanner: Scanner): string {
  const start = scanner.position;
  while (scanner.take(TRANSPARENT) ?? scanner.take(PRODUCT));
  return scanner.since(start).text;
}

function inverted(factor: Factor): Factor {
  if (factor.root && !factor.power) return { ...factor, root: false, power: '-1/2' };
  const power = negate(factor.power ?? '1');
  return { ...factor, power: power === '1' ? undefined : power };
}

function readFactors(scanner: Scanner, input: UnitInput, depth: number): Factor[] {
  const factors: Factor[] = [];
  let lastDivision: string | undefined;
  scanner.take(TRANSPARENT);
  if (scanner.take(/1\s*(?=\/|\\per)/y)) factors.push({ literal: { text: '1' } });
  for (let product = skipProducts(scanner); !scanner.atEnd; product = skipProducts(scanner)) {
    const division = scanner.take(DIVISION)?.text;
    lastDivision = division ?? lastDivision;
    skipProducts(scanner);
    const count = division && scanner.take(/[1-9]\d*/y)?.text;
    if (count) skipProducts(scanner);
    const factor = readFactor(scanner, input, depth);
    if (count) factor.count = numeralOf(count);

    if (input.per !== 'solidus') {
      factors.push(division || (lastDivision && input.per === 'rest') ? inverted(factor) : factor);
    } else if (division) {
      factors.push({ ...factor, operator: input.vocabulary.findKeyword('solidus', 'operator') });
    } else {
      // Its place after the solidus says that it divides, and the author's `\per` or `*` that it does not.
      const mayMultiply = lastDivision === '\\per' || (lastDivision !== undefined && product.includes('*'));
      factors.push(mayMultiply ? { ...factor, mayMultiply } : factor);
    }
  }
  return factors;
}

/** It throws `Unreadable` where the unit is malformed, or has an unknown macro. */
export function readUnit(unit: Stretch, input: UnitInput): Factor[] {
  const factors = readFactors(new Scanner(unit), input, 0);
  // A `\frac` that is the whole unit needs no brackets.
  const [only, more] = factors;
  return only?.isOneName && !more && !only.power && !isDivision(only.operator) ? only.group! : factors;
}
