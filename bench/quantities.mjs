// The quantities that every contestant gets, each in the notation that the contestant reads.

// A third each: simple, prefixed and compound. All are in the notation that unit-text and \pu share.
const UNITS = [
  ...['m', 's', 'K', 'A', 'V', 'W', 'J', 'N', 'Pa', 'Hz', 'mol', 'L'],
  ...['kg', 'km', 'mm', 'nm', 'ms', 'kPa', 'MHz', 'mA', 'kW', 'MeV', 'mL', 'pF'],
  ...['m/s', 'km/h', 'mg/L', 'kJ/mol', 'm^2', 'cm^3', 'm/s^2', 'kg/m^3', 'W/m^2', 'N m', 'J K^-1 mol^-1'],
  'kg m^2 s^-2',
];

/** Park and Miller's generator: each run gets the same quantities. Gives whole numbers below a limit. */
function seededRandom() {
  let state = 20220;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

function randomQuantity(random) {
  const digits = (count) => Array.from({ length: count }, () => random(10)).join('');
  const isScientific = random(5) === 0;
  const whole = `${1 + random(9)}${isScientific ? '' : digits(random(3))}`;
  const fraction = digits(isScientific ? 1 + random(4) : random(4));
  return {
    mantissa: `${random(10) ? '' : '-'}${whole}${fraction && `.${fraction}`}`,
    exponent: isScientific ? `${random(2) ? '-' : ''}${2 + random(22)}` : '',
    unit: UNITS[random(UNITS.length)],
  };
}

export const asSource = ({ mantissa, exponent, unit }) => `${mantissa}${exponent && `e${exponent}`} ${unit}`;

export const asTeX = (quantity) => `\\pu{${asSource(quantity).replace(/\^(-?\d+)/g, '^{$1}')}}`;

/** What an author would write by hand. */
export const asHTML = ({ mantissa, exponent, unit }) =>
  `${mantissa}${exponent && `\u00a0×\u00a010^${exponent}`}\u00a0${unit.replaceAll(' ', '⋅')}`
    .replace(/\^(-?\d+)/g, '<sup>$1</sup>')
    .replaceAll('-', '−');

/** No two are the same, so that a cache of whole results gains nothing. */
export function distinctQuantities(count) {
  const random = seededRandom();
  const quantities = new Map();
  while (quantities.size < count) {
    const quantity = randomQuantity(random);
    quantities.set(asSource(quantity), quantity);
  }
  return [...quantities.values()];
}
