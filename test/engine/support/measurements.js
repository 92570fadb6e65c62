// Measurements whose exact values are known, with a way to type each.
import fc from 'fast-check';
import { Decimal, readTerms, scaleOf, tenTo } from './read-output.js';

const { array, constant, constantFrom, integer, oneof, option, record } = fc;

export const maybe = (arbitrary) => option(arbitrary, { nil: undefined, freq: 2 });

// Nines, fives and zeros are where rounding goes wrong.
const digit = constantFrom(...'0123456789', ...'0099955');
const digits = (maxLength) => array(digit, { maxLength, size: 'max' }).map((list) => list.join(''));
const mantissaOf = (length) =>
  fc
    .tuple(oneof(constant(''), digits(length)), oneof(constant(''), digits(length)))
    .map(([whole, fraction]) => (whole.replace(/^0+/, '') || '0') + (fraction && '.' + fraction));

const mantissa = oneof({ weight: 5, arbitrary: mantissaOf(6) }, mantissaOf(30));
const size = mantissaOf(4);
const exponent = integer({ min: -20, max: 20 });
const sign = constantFrom('', '', '-');

const e = (power) => (power === undefined ? '' : `e${power}`);
const lastPlace = (number) => -(number.split('.')[1]?.length ?? 0);

/** `errors` are absolute, and `percents` relative. */
const typed = (source, value, errors = [], percents = []) => ({
  source,
  value: new Decimal(value),
  errors: errors.map((error) => new Decimal(error)),
  percents,
});

const scaled = (item, power) => ({
  ...item,
  value: item.value.times(tenTo(power)),
  errors: item.errors.map((error) => error.times(tenTo(power))),
});

const parts = record({
  x: fc.tuple(sign, mantissa).map((pair) => pair.join('')),
  a: size,
  b: size,
  n: maybe(exponent),
  k: exponent,
  last: integer({ min: 1, max: 999 }),
});

/** Each way to type one value. */
export const FORMS = Object.fromEntries(
  Object.entries({
    'no uncertainty': ({ x, n }) => typed(x + e(n), x + e(n)),
    'a separate uncertainty': ({ x, a, n }) => typed(`${x}${e(n)} ± ${a}`, x + e(n), [a]),
    'an exponent on the uncertainty': ({ x, a, n, k }) =>
      typed(`${x}${e(n)} +- ${a}e${k}`, x + e(n), [a + e(k)]),
    'a shared exponent': ({ x, a, k }) => scaled(typed(`(${x} ± ${a})e${k}`, x, [a]), k),
    'a compact uncertainty': ({ x, last, n }) =>
      scaled(typed(`${x}(${last})${e(n)}`, x, [last + e(lastPlace(x))]), n ?? 0),
    'a compact uncertainty with a mark': ({ x, last, n }) =>
      scaled(typed(`${x}(${last}.5)${e(n)}`, x, [`${last}.5`]), n ?? 0),
    'an asymmetric uncertainty': ({ x, a, b, n }) =>
      scaled(typed(`${x}^{+${a}}_{-${b}}${e(n)}`, x, [a, '-' + b]), n ?? 0),
    'an asymmetric uncertainty after an exponent': ({ x, a, b, k }) =>
      typed(`${x}e${k} +${a} -${b}`, x + e(k), [a, '-' + b]),
    'a relative uncertainty': ({ x, a, n }) => scaled(typed(`(${x} ± ${a}%)${e(n)}`, x, [], [a]), n ?? 0),
    'an uncertainty in two parts': ({ x, a, b, n }) =>
      scaled(typed(`(${x} ± ${a} ± ${b})${e(n)}`, x, [a, b]), n ?? 0),
    'a compact uncertainty in two parts': ({ x, last, n }) =>
      scaled(typed(`${x}(${last})(7)${e(n)}`, x, [last + e(lastPlace(x)), 7 + e(lastPlace(x))]), n ?? 0),
    'parts of different kinds': ({ x, a, b, last, n }) =>
      scaled(typed(`(${x} +${a} -${b} ± ${last})${e(n)}`, x, [a, '-' + b, last]), n ?? 0),
  }).map(([name, write]) => [name, parts.map(write)]),
);

const unit = constantFrom(
  ...['m', 'km', 'cm', 'kg', 'µs', 'hPa', 'km/h', 'mg/m³', 'kW⋅h', 'ft', '°C', 'J/(kg⋅K)'],
  ...['m²', 'cm²', 'km²', 'mm³', 'dm³', 'm⁻¹', 'cm⁻¹', 'cm⁻³', 'K⁻²', 'm⁴/s', '/cm', ''],
);

/** Gives values a unit. `write` joins their sources. */
const withUnit = (values, write) =>
  fc.tuple(values, unit).map(([items, symbol]) => ({
    source: write(
      items.map(({ source }) => source),
      symbol,
    ).trim(),
    terms: readTerms(symbol),
    values: items.map((item) => scaled(item, scaleOf(readTerms(symbol)))),
  }));

export const single = (form) => withUnit(fc.tuple(form), ([source], symbol) => `${source} ${symbol}`);

const anyForm = oneof(FORMS['no uncertainty'], oneof(...Object.values(FORMS)));
const bare = mantissa.map((x) => typed(x, x));
// After ×, a number that starts with 10 looks like a power of ten that lost its superscript.
const side = bare.filter(({ source }) => !source.startsWith('10'));

/** Each way to type several values, or a unit twice. */
export const SERIES = {
  'a range': withUnit(fc.tuple(anyForm, anyForm), ([a, b], symbol) => `${a} to ${b} ${symbol}`),
  'a list': withUnit(
    fc.tuple(anyForm, anyForm, anyForm),
    ([a, b, c], symbol) => `${a}, ${b} and ${c} ${symbol}`,
  ),
  'a size': withUnit(
    array(side, { minLength: 2, maxLength: 3 }),
    (sides, symbol) => `${sides.join(' x ')} ${symbol}`,
  ),
  'a range with a shared exponent': exponent.chain((k) =>
    withUnit(
      fc.tuple(bare, bare).map((ends) => ends.map((end) => scaled(end, k))),
      ([a, b], symbol) => `(${a} to ${b})e${k} ${symbol}`,
    ),
  ),
  'a unit on the value and on its uncertainty': withUnit(
    fc.tuple(FORMS['a separate uncertainty']),
    ([source], symbol) => `${source.replace(' ±', ` ${symbol} ±`)} ${symbol}`,
  ),
};

export const measurement = oneof(single(anyForm), ...Object.values(SERIES));

export const numberSettings = fc
  .tuple(
    oneof(
      constant({}),
      record({ places: integer({ min: -3, max: 8 }) }),
      record({ figures: integer({ min: 1, max: 8 }) }),
    ),
    record({
      notation: maybe(constantFrom('plain', 'scientific', 'engineering', 'auto', 'prefix', 'prefix')),
      prefixes: maybe(constantFrom('m k', 'm c k', 'µ d h M', 'Ki Mi')),
      pad: maybe(constant('none')),
      rounding: maybe(constantFrom('half-away', 'half-even', 'ceil', 'floor', 'trunc')),
      group: maybe(constantFrom('auto', 'none')),
      uncertainty: maybe(constantFrom('compact', 'separate')),
      per: maybe(constantFrom('solidus', 'power', 'fraction')),
      rangeUnit: maybe(constantFrom('repeat', 'all')),
      method: maybe(integer({ min: 0, max: 6 })),
      order: maybe(constantFrom('normal', 'reverse')),
    }),
  )
  .map((groups) =>
    Object.fromEntries(groups.flatMap(Object.entries).filter(([, value]) => value !== undefined)),
  );

/** Retypes a source with the marks of `order`, and with `grouped` whole numbers. */
export function retype(source, { order }, grouped) {
  const [group, decimal] = order === 'reverse' ? '.,' : ',.';
  return source.replace(/(?<!\d\()\b(\d+)(?:\.(\d+))?|(?<=\d\(\d+)\./g, (mark, whole, fraction) => {
    if (mark === '.') return decimal;
    // Unless `order` is set, 1,234e5 is rightly reported as ambiguous.
    const groups = grouped && (order || fraction) ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
    return groups + (fraction ? decimal + fraction : '');
  });
}
