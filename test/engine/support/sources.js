// Sources and settings for which the right result is not known, only what must hold of it.
import fc from 'fast-check';
import { maybe } from './measurements.js';

const { array, constantFrom, oneof, record, tuple } = fc;

const anyOf = (list) => constantFrom(...list.split(' '));
const joined = (...parts) => tuple(...parts).map((texts) => texts.join(''));
const sometimes = (arbitrary) => oneof({ weight: 2, arbitrary: fc.constant('') }, arbitrary);

const digits = anyOf('0 1 2 3 5 7 10 12 25 100 234 567 000 007 1027 12345 0.5 1.5 2.50 1.234 9.996');
const number = oneof(
  { weight: 3, arbitrary: digits },
  anyOf(
    "1,234 1,234.5 9,81 0,125 1.234.567,89 12,34,567 1'234 1\u202f234.567\u202f8 .5 3.14159... 1½ ¾ 2^10 10^-3",
  ),
);
const exponent = constantFrom('e3', 'E-7', 'e+05', ' x 10^4', '×10⁻³', '*10^{-2}', '·10^(1/2)');
const uncertainty = constantFrom(
  ' ± 0.2',
  '+-3',
  ' +/- 1e-2',
  '(5)',
  '(1.2)',
  ' +4 -5',
  '^{+0.4}_{-0.5}',
  ' ± 2 (stat) ± 3 (sys)',
);
const comparator = anyOf('< >= ~ ≈ ≪');
const unitWord = anyOf(
  'm s kg g K A V Hz N Pa W J mol L km ms µs uF kΩ MeV h min d in ft lb °C ° % ppm dB Mb KiB mmHg mph T a e E ' +
    '\' " meter seconds kilogram ohm degree percent feet hour celsius',
);
const power = anyOf('2 3 -1 -2 ^2 ^-1 ² ⁻³ ^{-1/2} **2 ^0.5');
const operator = constantFrom('/', ' / ', ' per ', ' ', '*', '·', '.');
const joint = constantFrom(' to ', '-', ' – ', ', ', ' and ', ' or ', ' x ', '×', '; ');

const value = joined(sometimes(anyOf('- + − ±')), number, sometimes(exponent), sometimes(uncertainty));
const factor = joined(
  sometimes(sometimes(constantFrom('square ', 'inverse ', '√'))),
  unitWord,
  sometimes(power),
);
const product = joined(factor, sometimes(joined(operator, factor)), sometimes(joined(operator, factor)));
const unit = oneof(
  { weight: 5, arbitrary: product },
  joined(factor, fc.constant('/('), product, fc.constant(')'), sometimes(anyOf('^2 ⁻¹'))),
  joined(unitWord, anyOf('(A) _rms _{eff} /100km')),
);
const values = oneof(
  { weight: 4, arbitrary: joined(sometimes(sometimes(comparator)), value, sometimes(joined(joint, value))) },
  joined(fc.constant('('), number, uncertainty, fc.constant(')'), sometimes(exponent)),
);
const quantity = joined(values, constantFrom(' ', ' ', ''), unit);

/** Text that follows the grammar, though it need not make sense. */
export const wellFormed = oneof({ weight: 4, arbitrary: quantity }, joined(quantity, joint, quantity));

const scrap = oneof(
  anyOf(
    '( ) [ ] { } ^ _ @ = : ; , . ... / // - -- + ++ ± +- * ** × x · √ sqrt ² ⁻ ₂ ₊ e E 10 1/2 % < > & \\pm',
  ),
  anyOf(
    'per to and by square squared cubic inverse kilo milli k M µ root of apples CO2 constructor __proto__ (stat)',
  ),
  constantFrom(
    '\u200b',
    '\xad',
    '\n',
    '\xa0',
    '’',
    '”',
    '–',
    '−',
    '㎏',
    '㎧',
    '５',
    '\ud83d',
    '😀',
    '٣',
    'İ',
    '\0',
  ),
);
export const fragment = oneof(
  digits,
  number,
  unitWord,
  scrap,
  oneof(power, exponent, uncertainty, joint, operator),
);

const soup = array(
  joined(
    fragment,
    anyOf('_ _  ').map((gap) => (gap ? '' : ' ')),
  ),
  { maxLength: 8 },
).map((list) => list.join(''));
const damaged = tuple(wellFormed, fc.nat(40), fc.nat(2), oneof(fragment, fc.constant(''))).map(
  ([text, at, cut, insert]) =>
    text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut),
);

export const anySource = oneof(
  { weight: 3, arbitrary: soup },
  { weight: 3, arbitrary: damaged },
  { weight: 2, arbitrary: wellFormed },
  fc.string({ unit: 'binary' }),
  fc.string(),
);

const size = anyOf('normal small medium big none');

const optional = (settings) =>
  record(Object.fromEntries(Object.entries(settings).map(([name, values]) => [name, maybe(values)]))).map(
    (chosen) => Object.fromEntries(Object.entries(chosen).filter(([, choice]) => choice !== undefined)),
  );

const LAYOUT = {
  space: size,
  separator: size,
  method: anyOf('0 1 2 3 4 5 6 locale'),
  order: anyOf('normal reverse'),
  group: anyOf('auto none'),
  alternative: anyOf('text mathematics'),
  columns: anyOf('decimal'),
  lang: anyOf('en de fr tr ar en-IN nl_NL auto x- constructor'),
};

/** Settings that leave every digit as it is. */
export const layoutSettings = optional(LAYOUT);

export const anySettings = optional({
  ...LAYOUT,
  places: constantFrom(0, 1, 3, 999, 1e9, '9'.repeat(400), -1),
  figures: constantFrom(1, 2, 5, 1001, '9'.repeat(400), 'many'),
  notation: anyOf('plain scientific engineering prefix'),
  uncertainty: anyOf('compact separate'),
  per: anyOf('solidus power fraction'),
  rangeUnit: anyOf('repeat'),
  form: anyOf('symbol long'),
  font: anyOf('bold mono constructor'),
  language: anyOf('whatever de __proto__'),
});
