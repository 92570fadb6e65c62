import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { check, outcomeOf } from './support/check.js';
import { FORMS, measurement, numberSettings, retype, SERIES, single } from './support/measurements.js';
import { Decimal, powersOf, readQuantity, scaleOf, tenTo } from './support/read-output.js';
import { PREFIXES } from './support/si.js';

const DECIMAL_MARKS = ['.', ',', '.', ',', '.', ',', '.'];

function show({ source }, settings, grouped) {
  const typed = retype(source, settings, grouped);
  const { text, speech, codes } = outcomeOf(typed, settings);
  const story = `“${typed}” with ${JSON.stringify(settings)} gave “${text}”, spoken “${speech}”`;
  assert.deepEqual(codes, [], story);
  return { ...readQuantity(text, DECIMAL_MARKS[settings.method ?? 0]), speech, story };
}

const DIRECTIONS = {
  'half-away': Decimal.ROUND_HALF_UP,
  'half-even': Decimal.ROUND_HALF_EVEN,
  ceil: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
  trunc: Decimal.ROUND_DOWN,
};

/** The power of ten at which the settings round a value, if they do. */
function roundingPlace({ value, errors }, terms, shown, { places, figures, rounding = 'half-away' }) {
  if (places !== undefined) return (places < 0 ? scaleOf(terms) : shown.exponent) - places;
  const sizes = errors.filter((error) => !error.isZero()).map((error) => error.abs());
  const leaders = sizes.length ? sizes : value.isZero() ? [] : [value];
  if (!figures || !leaders.length) return undefined;
  return Math.min(
    ...leaders.map((leader) => leader.toSignificantDigits(figures, DIRECTIONS[rounding]).e - figures + 1),
  );
}

function keepsItsValue(quantity, settings, grouped) {
  const { values, story } = show(quantity, settings, grouped);
  const dimensionOf = (terms) => powersOf(terms, ({ base }) => base);
  assert.equal(values.length, quantity.values.length, story);
  quantity.values.forEach((exact, index) => {
    const shown = values[index];
    const place = roundingPlace(exact, quantity.terms, shown, settings);
    const round = (number) =>
      place === undefined
        ? number
        : number.toNearest(tenTo(place), DIRECTIONS[settings.rounding ?? 'half-away']);
    // An uncertainty is a size, on whichever side of the value it lies.
    const roundSize = (error) => round(error.abs()).times(error.s);
    assert.deepEqual(
      [shown.value, ...shown.errors].map(String),
      [round(exact.value), ...exact.errors.map(roundSize)].map(String),
      story,
    );
    assert.deepEqual(shown.percents, exact.percents, story);
    assert.deepEqual(dimensionOf(shown.terms), dimensionOf(quantity.terms), story);
    if (settings.places >= 0 && settings.pad) assert.ok(shown.places <= settings.places, story);
    else if (settings.places >= 0) assert.equal(shown.places, settings.places, story);
  });
}

describe('no combination of settings changes a value beyond its rounding', () => {
  for (const [name, form] of Object.entries(FORMS)) {
    it(`with ${name}`, () => check(single(form), numberSettings, fc.boolean(), keepsItsValue));
  }
  for (const [name, series] of Object.entries(SERIES)) {
    it(`with ${name}`, () => check(series, numberSettings, fc.boolean(), keepsItsValue));
  }
});

describe('a binary prefix', () => {
  const BYTES = { B: 0, KiB: 10, MiB: 20, GiB: 30 };

  it('keeps the value, and leaves a mantissa from 1 to under 1024', () =>
    check(fc.bigInt({ min: 1n, max: 2n ** 39n }), numberSettings, (bytes, { places, figures, rounding }) => {
      const settings = { notation: 'prefix', prefixes: 'Ki Mi Gi', figures, rounding };
      if (places >= 0) settings.places = places;
      const { text } = outcomeOf(`${bytes} B`, settings);
      const [mantissa, symbol] = text.split(' ');
      const exact = new Decimal(bytes).div(2 ** BYTES[symbol]);
      const direction = DIRECTIONS[rounding ?? 'half-away'];
      const rounded = figures ? exact.toSD(figures, direction) : exact.toDP(settings.places ?? 99, direction);
      assert.ok(rounded.eq(mantissa) && rounded.lt(1024), `${bytes} B gave ${text}`);
    }));
});

describe('speech', () => {
  it('says the numbers that are shown', () =>
    check(measurement, numberSettings, fc.boolean(), (quantity, settings, grouped) => {
      const { heard, speech, story } = show(quantity, settings, grouped);
      const said = speech
        .replace(/plus or minus|(?<!10 )to the power of \d/g, '')
        .replace(/minus /g, '-')
        .match(/-?\d+(?:\.\d+)?/g);
      assert.deepEqual(said, heard, story);
    }));

  it('says the prefixes that are shown', () =>
    check(measurement, numberSettings, (quantity, settings) => {
      const { values, speech, story } = show(quantity, settings, false);
      const shown = values.flatMap(({ terms }) => terms.map(({ prefix }) => prefix));
      assert.deepEqual(
        PREFIXES.filter(({ name }) => speech.includes(name)),
        PREFIXES.filter(({ symbol }) => shown.includes(symbol)),
        story,
      );
    }));
});

describe('the mantissa', () => {
  const nonZero = single(FORMS['no uncertainty']).filter(({ values }) => !values[0].value.isZero());
  const mantissaOf = ({ value, exponent }) => value.abs().div(tenTo(exponent));

  for (const [notation, limit] of [
    ['scientific', 10],
    ['engineering', 1000],
  ]) {
    it(`lies from 1 to under ${limit} in ${notation} notation, after any carry`, () =>
      check(nonZero, numberSettings, (quantity, settings) => {
        const { values, story } = show(quantity, { ...settings, notation }, false);
        // Tens and hundreds may leave nothing of a small number.
        fc.pre(!(settings.places < 0 && values[0].value.isZero()));
        assert.ok(mantissaOf(values[0]).gte(1) && mantissaOf(values[0]).lt(limit), story);
      }));
  }
});
