// The quantities that every contestant gets, each in the notation that the contestant reads.
import { toText, typesetUnit } from '../dist/esm/engine/index.js';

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

const digitsFrom = (random, count) => Array.from({ length: count }, () => random(10)).join('');

function decimalFrom(random, wholeDigits, fractionDigits) {
  const whole = `${1 + random(9)}${digitsFrom(random, wholeDigits - 1)}`;
  return fractionDigits ? `${whole}.${digitsFrom(random, fractionDigits)}` : whole;
}

/** One number and its unit. A fifth have an exponent. */
function plainQuantity(random) {
  const isScientific = random(5) === 0;
  const digits = isScientific
    ? decimalFrom(random, 1, 1 + random(4))
    : decimalFrom(random, 1 + random(3), random(4));
  const mantissa = `${random(10) ? '' : '-'}${digits}`;
  const exponent = isScientific ? `${random(2) ? '-' : ''}${2 + random(22)}` : '';
  const unit = UNITS[random(UNITS.length)];
  const source = `${mantissa}${exponent && `e${exponent}`} ${unit}`;
  const html = `${mantissa}${exponent && `\u00a0×\u00a010^${exponent}`}\u00a0${unit.replaceAll(' ', '⋅')}`
    .replace(/\^(-?\d+)/g, '<sup>$1</sup>')
    .replaceAll('-', '−');
  return { source, settings: {}, html, tex: `\\pu{${source.replace(/\^(-?\d+)/g, '^{$1}')}}` };
}

const CONVERSIONS = [
  { unit: 'km', to: 'mi' },
  { unit: 'kg', to: 'lb' },
  { unit: 'km/h', to: 'mph' },
  { unit: 'kPa', to: 'psi' },
  { unit: '°C', to: '°F' },
];

const asHTML = (text) => text.replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `<sup>${power.normalize('NFKC')}</sup>`);

/** A range, a rounded or a converted quantity. The contestants that cannot work it out are given the answer. */
function workedQuantity(random) {
  const number = decimalFrom(random, 1 + random(3), 2 + random(2));
  const unit = UNITS[random(UNITS.length)];
  const conversion = CONVERSIONS[random(CONVERSIONS.length)];
  const { source, settings } = [
    { source: `${number} to ${decimalFrom(random, 4, 2)} ${unit}`, settings: {} },
    { source: `${number} ${unit}`, settings: { places: 1 } },
    { source: `${number} ${conversion.unit}`, settings: { to: conversion.to } },
  ][random(3)];
  return { source, settings, html: asHTML(toText(typesetUnit(source, settings))) };
}

export const MIXES = { plain: plainQuantity, worked: workedQuantity };

/**
 * Each has its `source` and `settings`, the `html` that an author would write by hand, and in the plain mix its
 * `tex`. No two are the same, so that a cache of whole results gains nothing.
 */
export function distinctQuantities(count, mix = 'plain') {
  const random = seededRandom();
  const quantities = new Map();
  while (quantities.size < count) {
    const quantity = MIXES[mix](random);
    quantities.set(quantity.source, quantity);
  }
  return [...quantities.values()];
}
