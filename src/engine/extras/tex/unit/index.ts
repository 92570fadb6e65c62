/*
 * siunitx's units.
 *
 *   unit   = { [ product | "/" | \per ] [count] [\square | \cubic | \raiseto{n}] factor { power | qualifier } }
 *   factor = [prefix] ( macro | letters ) | "(" unit ")" | \sqrt{unit} | \frac{unit}{unit}
 *
 * Among macros alone, \per inverts the one unit after it. Beside letters or signs, siunitx prints it as a solidus.
 */
import { isDivision, negate, numeralOf, type Factor } from '../../../quantity/model.js';
import { LimitError, MAX_DEPTH } from '../../../support/diagnostic.js';
import { Scanner, type Stretch } from '../scanner.js';
import { readPowerAfter, readPowerBefore, readQualifier } from './modifiers.js';
import { readNamed } from './names.js';
import { malformed, TRANSPARENT, type UnitInput } from './input.js';
import { about, Unreadable } from '../unreadable.js';

const PRODUCT = /[.~*·⋅]|-(?=[\p{L}\\])|\\[,;: ]|\\(?:cdot|times|q?quad)(?![a-zA-Z])/uy;
const DIVISION = /\/|\\per(?![a-zA-Z])/y;

/** Whether a unit has nothing but macros with their arguments. */
export const isSymbolic = ({ text }: Stretch): boolean =>
  text.replace(/\\(?:tothe|raiseto|of|highlight)\s*\{[^{}]*\}|\\[a-zA-Z]+|\s/g, '') === '';

function readNested(inner: Stretch | undefined, input: UnitInput, depth: number): Factor[] | undefined {
  if (depth >= MAX_DEPTH) throw new LimitError(`The unit is nested over ${MAX_DEPTH} deep`, 'simplify it');
  const factors = inner && readFactors(new Scanner(inner), input, depth + 1);
  return factors?.length ? factors : undefined;
}

/** Brackets only where there is more than one name. */
const asOne = (factors: Factor[]): Factor =>
  factors.length === 1 && !factors[0]!.operator ? factors[0]! : { group: factors };

function readEnclosed(scanner: Scanner, input: UnitInput, depth: number): Factor | undefined {
  const opening = scanner.take(/\(|\\(?:sqrt|[dt]?frac)(?![a-zA-Z])/y);
  if (!opening) return undefined;
  const argument = (): Factor[] => {
    const factors = readNested(scanner.takeGroup(), input, depth);
    if (!factors) throw malformed(opening, 'lacks its unit', 'give it in braces');
    return factors;
  };
  if (opening.text === '\\sqrt') {
    const radicand = asOne(argument());
    return radicand.power || radicand.root || radicand.count
      ? { group: [radicand], root: true }
      : { ...radicand, root: true };
  }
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
  const drawing = scanner.take(/\\cancel(?![a-zA-Z])|\\highlight\s*\{[^{}]*\}/y);
  if (drawing) input.doubts.push(about(drawing, 'invalid-setting', 'is not drawn here', 'remove it'));
  scanner.take(TRANSPARENT);
  let power = readPowerBefore(scanner);
  scanner.take(TRANSPARENT);
  let factor = readEnclosed(scanner, input, depth) ?? readNamed(scanner, input);
  let isQualified = false;
  for (;;) {
    const end = scanner.position;
    // The A of dB(A) is no ampere.
    const weighting =
      factor.unit?.name === 'decibel' ? scanner.take(/\(\w+\)/y)?.text.slice(1, -1) : undefined;
    scanner.take(TRANSPARENT);
    const raised = weighting ? undefined : readPowerAfter(scanner);
    const qualifier = weighting ?? (raised ? undefined : readQualifier(scanner));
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
    } else if (lastDivision === '\\per' || (lastDivision && product.includes('*'))) {
      // Its place after the solidus says that it divides, and the author's `\per` or `*` that it does not.
      const typed = scanner.since(factor.span!.start);
      input.doubts.push(
        about(typed, 'ambiguous-unit', 'may multiply or divide', 'put it before the solidus', 'add brackets'),
      );
      factors.push({ ...factor, mayMultiply: true });
    } else {
      factors.push(factor);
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
