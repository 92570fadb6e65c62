import { numeralsOf, type Enclosure, type Joint, type Quantity, type Value } from '../quantity.js';
import { readExponent, readNumeral } from './numeral.js';
import type { Scanner } from './scanner.js';
import { PLUS_MINUS, readUncertainties } from './uncertainty.js';

// A dash or tilde with a space before it and none after is the next number's sign.
const JOINTS: [RegExp, Joint?][] = [
  // Mixed numbers: 1 1/2, 1-1/2, 1-½. But 4-20/0-10 holds ranges.
  [/(?<=(?<![\d.,/])\d+)[ -](?=\d\/\d|(?<= )\d\d\/\d|\d\d\/(12|16|32|64)|[¼-¾⅐-⅞])/y],
  // Feet and inches as drawings write them: 5'-6".
  [/(?<='|ft) ?- ?(?=\d+("| ?in))/y],
  [/ ?(to|\.\.\.?|…) ?|[-~] ?| - |(?<=\d) ~ /y, 'range'],
  [/ ?[x×X*] ?| by /y, 'by'],
  [PLUS_MINUS, '±'],
  [/ ?\/ ?|:|(,? (and|or)|[,;]) /y],
];

// TeX's dash. Set solid after a negative number, its second hyphen is a minus: -80°C--20°C.
const TWO_HYPHENS = / ?--( |(?<!(?<![\w^{-])-[\d.,]+[^,]{0,20}))/y;

/** The power that ends a unit opens no mixed number: `½ m2-¾ m2`. */
export const SKIP_MIXED = 1;

export function readJoint(scanner: Scanner, skipped?: typeof SKIP_MIXED): Joint | undefined {
  // Normalizing makes two hyphens of a dash and a minus too.
  if (scanner.original.includes('--') && scanner.eat(TWO_HYPHENS)) return 'range';
  for (const [pattern, joint] of JOINTS.slice(skipped)) {
    const match = scanner.eat(pattern);
    if (match) return joint ?? ((match[0].trim() || 'mixed') as Joint);
  }
  return undefined;
}

/** An exponent after brackets is shared, unless something inside has its own. */
const readSharedExponent = (scanner: Scanner, values: Value[]): string | undefined =>
  values.some((value) => value.exponent ?? numeralsOf(value).some(({ exponent, power }) => exponent ?? power))
    ? undefined
    : readExponent(scanner);

const readClosing = (scanner: Scanner, values: Value[]): Enclosure | null =>
  scanner.eat(/ ?\)/y) && { bracketed: true, exponent: readSharedExponent(scanner, values) };

function readValue(scanner: Scanner, joint?: Joint): Value | undefined | null {
  const [, typed, bracket] = scanner.eat(/(?:([<>]=|<<|>>|[<>~∼≈≃≅≠≤≥⩽⩾≲≳≪≫]) ?)?(\( ?)?/y)!;
  const numeral = readNumeral(scanner);
  if (!numeral) return undefined;
  const comparator = typed?.replace('<=', '≤').replace('>=', '≥').replace('<<', '≪').replace('>>', '≫');
  const value: Value = { joint, comparator, numeral, uncertainties: readUncertainties(scanner, numeral) };
  const last = value.uncertainties.at(-1);
  // These forms close the value as brackets do.
  if (last?.compact ?? last?.other) value.exponent = readSharedExponent(scanner, [value]);
  const closing = bracket && last && readClosing(scanner, [value]);
  return bracket
    ? closing
      ? { ...value, ...closing, exponent: value.exponent ?? closing.exponent }
      : undefined
    : value;
}

function readSeries(scanner: Scanner): Value[] {
  const values: Value[] = [];
  const readNext = (): Value | undefined | null | false => {
    const joint = values.length ? readJoint(scanner) : undefined;
    // A bare ± is an uncertainty; as a joint it needs a unit before it.
    return (!values.length || (joint && joint !== '±')) && readValue(scanner, joint);
  };
  for (let value; (value = scanner.attempt(readNext));) values.push(value);
  return values;
}

/** Reads all the numbers that stand before one unit: a value, a range, a list, a size or a fraction. */
export function readValues(scanner: Scanner): Quantity | undefined | null | false {
  let values = readSeries(scanner);
  if (values.length) return { values, unit: [] };
  const closing = scanner.eat(/\( ?/y) && (values = readSeries(scanner))[0] && readClosing(scanner, values);
  return closing && { values, unit: [], ...closing };
}
