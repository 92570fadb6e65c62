/*
 * siunitx's numbers. Spaces and braces do not count, and a dot or a comma is the decimal mark.
 *
 *   number = [comparator] [sign] [decimal [uncertainties | imaginary]] [exponent]
 */
import {
  numeralOf,
  type Imaginary,
  type Joint,
  type Numeral,
  type Uncertainty,
  type Value,
} from '../../quantity/model.js';
import type { Command } from './syntax.js';
import type { Manner } from './options.js';
import { Scanner, stretchOf, type Stretch } from './scanner.js';
import { Unreadable } from './unreadable.js';

const SIGNS = new Map(
  Object.entries({
    '+-': '±',
    '\\pm': '±',
    '-+': '∓',
    '\\mp': '∓',
    '−': '-',
    '<=': '≤',
    '\\le': '≤',
    '\\leq': '≤',
    '\\leqslant': '⩽',
    '>=': '≥',
    '\\ge': '≥',
    '\\geq': '≥',
    '\\geqslant': '⩾',
    '<<': '≪',
    '\\ll': '≪',
    '>>': '≫',
    '\\gg': '≫',
    '\\approx': '≈',
    '\\sim': '∼',
    '\\simeq': '≃',
    '\\lesssim': '≲',
    '\\gtrsim': '≳',
    '\\times': 'x',
    '×': 'x',
  }),
);

const SPELLED_SIGN = /\\[a-zA-Z]+|\+-|-\+|[<>]=|<<|>>|[−×]/g;
const IGNORED = /\\,|[\s{}]/g;
const COMPARATOR = /[<=>≤⩽≥⩾≪≫≈∼≃≲≳]/y;

function readDecimal(scanner: Scanner): Numeral | undefined {
  const text = scanner.take(/\d+[.,]?\d*|[.,]\d+/y)?.text;
  if (text === undefined) return undefined;
  const [whole = '', fraction = ''] = text.split(/[.,]/);
  const numeral = numeralOf(whole.replace(/^0+/, '') || '0');
  return fraction ? { ...numeral, point: '.', fraction, decimalMark: text.charAt(whole.length) } : numeral;
}

function readUncertainty(scanner: Scanner): Uncertainty | undefined {
  const compact = scanner.take(/[(±]/y)?.text;
  const size = compact && readDecimal(scanner);
  if (!size) return undefined;
  if (compact === '±') return { size };
  return scanner.take(/\)/y) && { size, compact: true };
}

function readImaginary(scanner: Scanner): Imaginary | undefined {
  const sign = scanner.take(/[-+]/y)?.text;
  const before = scanner.take(/[ij]/y);
  const numeral = readDecimal(scanner) ?? numeralOf('1');
  const letter = (before ?? scanner.take(/[ij]/y))?.text as Imaginary['letter'] | undefined;
  // siunitx sets the letter last, wherever it was typed.
  return sign && letter ? { numeral: { ...numeral, sign }, letter, letterFirst: false } : undefined;
}

function readExponent(scanner: Scanner): string | undefined {
  const typed = scanner.take(/[dDeE][-+]?\d+(?:\.\d+)?/y)?.text;
  return typed?.replace(/^.\+?(-?)0*(?=\d)/, '$1').replace(/^-0$/, '0');
}

/** siunitx gives a value and what follows its ± the same decimals: 1.50 ± 0.25. */
function alignDecimals(numerals: Numeral[]): void {
  const places = Math.max(...numerals.map(({ fraction }) => fraction.length));
  if (places === 0) return;
  for (const numeral of numerals)
    Object.assign(numeral, { point: '.', fraction: numeral.fraction.padEnd(places, '0') });
}

function readValue(scanner: Scanner, manner: Manner): Value | undefined {
  const comparator = scanner.take(COMPARATOR)?.text;
  const sign = scanner.take(/[-+±∓]/y)?.text ?? '';
  const digits = readDecimal(scanner);
  const imaginary = digits && scanner.attempt(() => readImaginary(scanner));
  const uncertainties: Uncertainty[] = [];
  while (digits && !imaginary) {
    const uncertainty = scanner.attempt(() => readUncertainty(scanner));
    if (!uncertainty) break;
    uncertainties.push(uncertainty);
  }
  if (digits && !uncertainties.some(({ compact }) => compact))
    alignDecimals([digits, ...uncertainties.map(({ size }) => size)]);
  const typedExponent = readExponent(scanner);
  if (!digits && typedExponent === undefined) return undefined;

  const exponent = digits && typedExponent === '0' ? undefined : typedExponent;
  const numeral = { ...(digits ?? numeralOf('')), sign: sign === '+' && !manner.keepsPlus ? '' : sign };
  if (!imaginary && uncertainties.length === 0)
    return { comparator, numeral: { ...numeral, exponent }, uncertainties };
  const bracketed = exponent !== undefined && !uncertainties[0]?.compact;
  return { comparator, numeral, uncertainties, imaginary, exponent, bracketed };
}

/** Version 2 takes a product or a quotient wherever it takes a number. */
const JOINTS: Record<string, Joint> = { x: 'by', '/': '/' };

function parse({ text }: Stretch, manner: Manner): Value[] | undefined {
  const spelled = text.replace(SPELLED_SIGN, (sign) => SIGNS.get(sign) ?? sign).replace(IGNORED, '');
  const scanner = new Scanner(stretchOf(manner.ignoresCommas ? spelled.replaceAll(',', '') : spelled));
  const values: Value[] = [];
  while (!scanner.atEnd) {
    const joint = values.length > 0 ? JOINTS[scanner.take(/[x/]/y)?.text ?? ''] : undefined;
    const value = joint || values.length === 0 ? readValue(scanner, manner) : undefined;
    if (!value) return undefined;
    values.push({ ...value, joint });
  }
  return values;
}

export const isNumber = (argument: Stretch): boolean => parse(argument, {}) !== undefined;

/** The values of one argument: none if it is blank. */
function readArgument(argument: Stretch, manner: Manner): Value[] {
  const values = parse(argument, manner);
  if (values) return values;
  throw new Unreadable(
    argument,
    'ambiguous-number',
    'is no number to siunitx',
    'write one such as 1234.5, 1.2(3) or 6.02e23',
  );
}

/** The values between the semicolons of an argument. A blank place has none. */
export function readPlaces(argument: Stretch, manner: Manner): Value[][] {
  let { start } = argument;
  return argument.text.split(';').map((text) => {
    const place = { text, start, end: start + text.length };
    start = place.end + 1;
    return readArgument(place, manner);
  });
}

const joined = ([first, ...rest]: Value[], joint?: Joint): Value[] => [{ ...first!, joint }, ...rest];

/** All the numbers of a command, with their joints. */
export function readNumbers(command: Command, manner: Manner): Value[] {
  const { shape, numbers } = command;
  if (shape === 'list') {
    const items = readPlaces(numbers[0]!, manner).filter((values) => values.length > 0);
    const last = items.length - 1;
    return items.flatMap((values, index) =>
      index === 0 ? values : joined(values, index === last ? 'and' : ','),
    );
  }
  const [first = [], second] = numbers.map((number) => readArgument(number, manner));
  if (!second) return first;
  if (first.length === 0 || second.length === 0) {
    throw new Unreadable(command, 'ambiguous-number', 'lacks one end of its range', 'give both numbers');
  }
  return [...first, ...joined(second, 'range')];
}
