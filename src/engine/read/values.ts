import { numeralsOf, type Joint, type Quantity, type Value } from '../quantity.js';
import { readExponent, readNumeral } from './numeral.js';
import { readPower } from './power.js';
import type { Scanner } from './scanner.js';
import { PLUS_MINUS, readUncertainties } from './uncertainty.js';

const COMPARATOR = /([<>~!]=|=[<>]|<<|>>|[<>~∼≈≃≅≠≤≥⩽⩾≦≧≲≳≪≫]) ?/y;
const COMPARATORS: Record<string, string> = {
  '<=': '≤',
  '=<': '≤',
  '>=': '≥',
  '=>': '≥',
  '~=': '≈',
  '!=': '≠',
  '<<': '≪',
  '>>': '≫',
};

// A dash or tilde with a space before it and none after is the next number's sign.
const JOINTS: [RegExp, Joint?][] = [
  [/ (?=\d\d?\/\d\d?(?![\d/]))(?<=(?<![\d.,/])\d+ )/y, 'mixed'],
  [/-(?=\d\d?\/\d\d?(?![\d/]))(?<=(?<![\d.,/])\d+-)/y, '-'],
  [/ ?(?:to|\.\.\.?|…) ?|(?<!-[\d.,]+) ?-- ?|[-~] ?| - |(?<=\d) ~ /y, 'range'],
  [/ ?[x×X*] ?| (?:by|times) /y, 'by'],
  [/ ?\/ ?/y, '/'],
  [/:| : /y, ':'],
  [PLUS_MINUS, '±'],
  [/(?:,? (?:and|or)|[,;]) /y],
];

export function readJoint(scanner: Scanner): Joint | undefined {
  if (scanner.done) return undefined;
  for (const [pattern, joint] of JOINTS) {
    const match = scanner.take(pattern);
    if (match) return joint ?? (match[0].trim() as Joint);
  }
  return undefined;
}

const hasExponent = (value: Value): boolean =>
  !!value.exponent || numeralsOf(value).some(({ exponent, power }) => exponent ?? power);

/** An exponent after brackets is shared, unless something inside has its own. */
const readSharedExponent = (scanner: Scanner, values: Value[]): string | undefined =>
  values.some(hasExponent) ? undefined : readExponent(scanner);

function readBareValue(scanner: Scanner): Value | undefined {
  const numeral = readNumeral(scanner);
  if (!numeral) return undefined;
  const value: Value = { numeral, uncertainties: readUncertainties(scanner) };
  const last = value.uncertainties.at(-1);
  // These forms close the value as brackets do.
  if (last?.compact || last?.other) {
    value.exponent = readSharedExponent(scanner, [value]);
    if (last.compact && !hasExponent(value) && scanner.peek(/\^/y)) value.exponent = readPower(scanner);
  }
  return value;
}

function readValue(scanner: Scanner): Value | undefined {
  const comparator = scanner.take(COMPARATOR)?.[1];
  const bracketed = scanner.take(/\( ?/y);
  const value = readBareValue(scanner);
  if (!value) return undefined;
  if (bracketed) {
    if (!value.uncertainties.length || !scanner.take(/ ?\)/y)) return undefined;
    value.bracketed = true;
    value.exponent ??= readSharedExponent(scanner, [value]);
  }
  value.comparator = comparator && (COMPARATORS[comparator] ?? comparator);
  return value;
}

function readSeries(scanner: Scanner): Value[] {
  const values: Value[] = [];
  const readNext = (): Value | undefined => {
    const joint = values.length ? readJoint(scanner) : undefined;
    // A bare ± is an uncertainty; as a joint it needs a unit before it.
    const value = !values.length || (joint && joint !== '±') ? readValue(scanner) : undefined;
    if (value) value.joint = joint;
    return value;
  };
  for (let value; !scanner.done && (value = scanner.attempt(readNext));) values.push(value);
  return values;
}

/** Reads all the numbers that stand before one unit: a value, a range, a list, a size or a fraction. */
export function readValues(scanner: Scanner): Quantity {
  const values = readSeries(scanner);
  if (values.length) return { values, unit: [] };
  return (
    scanner.attempt((): Quantity | undefined => {
      const inner = scanner.take(/\( ?/y) && readSeries(scanner);
      if (!inner?.length || !scanner.take(/ ?\)/y)) return undefined;
      return { values: inner, unit: [], bracketed: true, exponent: readSharedExponent(scanner, inner) };
    }) ?? { values, unit: [] }
  );
}
