import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import 'unit-text/locales/de';
import 'unit-text/locales/ja';
import { toNumber, typesetUnit } from 'unit-text/engine';
import { readerOfLanguages } from '../../dist/esm/engine/extras/internal.js';
import { outcomeOf } from './support/check.js';
import { describeShown } from './support/shown.js';

const valueOf = (source, settings, unit) => toNumber(typesetUnit(source, settings), unit);

describeShown(
  'the British mix',
  { system: 'uk' },
  {
    '100 km/h': '62 mph',
    '6 ft': '1.8 m',
    '5 lb': '2.3 kg',
    '10 sq mi': '26 km²',
    '5 mi': null,
    '60 mph': null,
    '5 kg': null,
    '20 °C': null,
  },
);

describe('system', () => {
  it('converts nothing where it is none', () => {
    for (const source of ['5 km', '350 F', '9.8 m/s2*kg']) {
      assert.deepEqual(outcomeOf(source, { system: 'none', to: 'mi' }), outcomeOf(source));
    }
  });

  it('follows CLDR for the region of a reader', () => {
    const { measurementSystem } = createRequire(import.meta.url)(
      'cldr-core/supplemental/measurementData.json',
    ).supplemental.measurementData;
    for (const [region, system] of Object.entries(measurementSystem)) {
      assert.equal(readerOfLanguages([`en-${region}`]).system, system.toLowerCase());
    }
  });
});

describe('a region', () => {
  const MILLILITERS = {
    'en-AU': { cup: 250, tbsp: 20, tsp: 5, pint: 568.26125, gal: 4546.09 },
    'en-NZ': { cup: 250, tbsp: 15, tsp: 5, pint: 568.26125, gal: 4546.09 },
    'en-CA': { cup: 250, tbsp: 15, tsp: 5, pint: 568.26125, gal: 4546.09 },
    'en-GB': { cup: NaN, tbsp: 15, tsp: 5, pint: 568.26125, gal: 4546.09 },
    'en-IE': { cup: NaN, tbsp: 15, tsp: 5, pint: 568.26125, gal: 4546.09 },
    'ja-JP': { cup: 200, カップ: 200, tbsp: 15, tsp: 5, gal: 3785.411784 },
    ja: { カップ: 200 },
  };
  for (const [sourceLang, sizes] of Object.entries(MILLILITERS)) {
    it(`gives the sizes of ${sourceLang}`, () => {
      const found = Object.keys(sizes).map((unit) => [unit, valueOf(`1 ${unit}`, { sourceLang }, 'mL')]);
      assert.deepEqual(Object.fromEntries(found), sizes);
    });
  }

  it('means no less than its language', () => {
    const [plain, regional] = ['de', 'de-DE'].map((sourceLang) =>
      valueOf('2 Esslöffel', { sourceLang }, 'mL'),
    );
    assert.ok(plain > 29);
    assert.equal(regional, plain);
  });

  it('names just its own two cups in a doubt', () => {
    const [{ message }] = typesetUnit('2 cups', { to: 'mL', sourceLang: 'en-GB' }).diagnostics;
    assert.match(message, /Write metric cup or imp\scup,/);
  });
});

describeShown(
  'a metric cup',
  { system: 'metric', sourceLang: 'en-AU' },
  { '2 cups': '500 mL', '1 cup (250 mL)': null },
);

describeShown(
  'a decimal step',
  { to: '°C', step: '5' },
  { '33 °F': '0 °C', '69-70 °F': '20 °C', '100 ± 20 °F': '40 ± 10 °C' },
);
describeShown('a step with places', { to: 'mi', step: '0.25' }, { '5 km': '3.00 mi', '2 km': '1.25 mi' });
describeShown(
  'a fraction for a step',
  { to: 'ft in', step: '1/8' },
  { '20 cm': '7 7/8 in', '-2 m': '−6 ft 6 3/4 in', '305 mm': '1 ft 0 in', '< 13 mm': '< 1/2 in' },
);
describeShown(
  'via',
  { to: 'g', via: '125 g/cup' },
  { '2 cups': '250 g', '1-2 cups': '125–250 g', '1 lb': '454 g', '2 cups (250 g)': null },
);
describeShown(
  'via, the other way',
  { to: 'cups', via: '125 g/cup', step: '1/4' },
  { '250 g': '2 cups', '125 g': '1 cup', '100 g': '3/4 cup' },
);
describeShown(
  'via, for a metric reader',
  { system: 'metric', via: '125 g/cup' },
  { '2 cups': '250 g', '250 g': null },
);
describeShown(
  'via, for a US reader',
  { system: 'us', via: '125 g/cup' },
  { '250 g': '2.0 cups', '2 cups': null },
);
describeShown('via a price', { to: '$', via: '$3/kg' }, { '2 kg': '$6.00' });

describe('step and via', () => {
  const REFUSED = [
    ...['0', '-1', 'ten', '1/0', '1,000', '1e3'].map((step) => [
      '5 km',
      { to: 'mi', step },
      'invalid-setting',
    ]),
    ...['0 g/cup', '125', 'flour', '1-2 g/mL', '20 °C'].map((via) => [
      '2 L',
      { to: 'mL', via },
      'invalid-setting',
    ]),
    ['1 mm', { to: 'in', step: '1/2' }, 'not-converted'],
    ['10 ± 2 mm', { to: 'in', step: '1/16' }, 'not-converted'],
    ['5 ft', { system: 'metric', via: '125 g/cup' }, 'not-converted'],
    ['20 °C', { to: 'J', via: '4 J/K' }, 'not-converted'],
    ['2 tbsp', { to: 'g', via: '125 g/cup' }, 'ambiguous-unit'],
  ];
  for (const [source, settings, code] of REFUSED) {
    it(`leave ${source} as typed under ${JSON.stringify(settings)}, and say why`, () => {
      assert.deepEqual(outcomeOf(source, settings), { ...outcomeOf(source), codes: [code] });
    });
  }

  it('serve a value: via leads to it, and step does not round it', () => {
    assert.equal(valueOf('2 cups', { via: '125 g/cup' }, 'g'), 250);
    assert.equal(valueOf('10 mm', { to: 'in', step: '1/16' }, 'cm'), 1);
  });
});

describeShown('a pace', { to: 'min/km' }, { '12 km/h': '5:00 min/km', '8:03 min/mi': '5:00 min/km' });
describeShown('a pace as a speed', { to: 'km/h' }, { '4:00 min/km': '15.0 km/h' });
describeShown('a pace in a system', { system: 'us' }, { '5:00-5:30 min/km': '8:03–8:51 min/mi' });
describeShown('a weight on an area', { system: 'metric' }, { '20 lb/in²': '1.4 kg/cm²' });
describeShown('hands', { to: 'hands' }, { '58 in': '14.2 hands', '60 in': '15 hands' });
describeShown(
  'the ends of a range',
  { system: 'other' },
  { '69 to 70 °F': '20.6–21.1 °C', '1.80-1.81 m': '5 ft 10.9 in – 5 ft 11.3 in' },
);

it('doubts a digit that cannot count the inches of a hand', () => {
  assert.deepEqual(outcomeOf('14.5 hands', { to: 'cm' }).codes, ['ambiguous-number']);
});
