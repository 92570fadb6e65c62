import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toNumber, typesetUnit } from 'unit-text/engine';
import { SUBJECTS } from '../../dist/esm/engine/extras/preferences/subjects/index.js';
import { EVERYDAY_UNITS, PREFERENCES, SYSTEMS } from '../../dist/esm/engine/extras/preferences/systems.js';
import { measuredBy, targetNamed } from '../../dist/esm/engine/extras/conversion/target/preferences.js';
import { check, outcomeOf } from './support/check.js';
import { describeShown } from './support/shown.js';

const under = (subject, more) => ({ subject, system: 'other', sourceLang: 'en-US', ...more });

describe('the evidence for a meaning', () => {
  const farad = [{ category: 'unit', symbols: 'F=farad' }];
  const CASES = {
    'a registration comes before a subject': ['5 F', { subject: 'everyday', keywords: farad }, '5 farads'],
    'an angle before a prime comes before a subject': ['5°30′', { subject: 'everyday' }, 'arcminutes'],
    'an electrical unit comes before a subject': ['96485 C/mol', { subject: 'medicine' }, 'coulombs'],
    'an exponent comes before a subject': ['1.6e-19 C', { subject: 'everyday' }, 'coulombs'],
    'a target comes before a subject': ['350 F', { subject: 'science', to: '°C' }, 'degrees Fahrenheit'],
    'a target that fits two leaves it to the subject': [
      '12 nm',
      { subject: 'weather', to: 'km' },
      'nautical',
    ],
    'a target settles what only a subject knows': [
      '2 c',
      { to: 'mL', sourceLang: 'en-US' },
      '473 milliliters',
    ],
    'a target fits through via': ['2 T', { subject: 'cooking', to: 'g', via: '14 g/tbsp' }, '28 grams'],
    'a subject comes before the number': ['20 T', { subject: 'cooking' }, '20 tablespoons'],
    'science reads a prefix as the SI does': ['3 ML', { subject: 'science' }, '3 megaliters'],
    'science does not name what is no unit': ['7 pH', { subject: 'science' }, '7 pH'],
    'a word is never settled': ['550 nanometers', { subject: 'weather' }, '550 nanometers'],
    'a small MB is no pressure': ['5 MB', { subject: 'weather' }, '5 megabytes'],
  };
  for (const [title, [source, settings, heard]] of Object.entries(CASES)) {
    it(title, () => {
      const { speech, codes } = outcomeOf(source, settings);
      assert.ok(speech.includes(heard), speech);
      assert.deepEqual(codes, []);
    });
  }

  it('keeps the author’s symbol, also where a prefix could be chosen', () => {
    for (const source of ['999 mb', '35 kt', '1200 nm', '425 F']) {
      assert.equal(outcomeOf(source, { subject: 'weather', notation: 'prefix' }).text, source);
    }
    assert.equal(outcomeOf('2800 fps', { to: 'm/s' }).text, '2800 fps (853 m/s)');
  });

  it('spells out what a subject has settled, with no diagnostic', () => {
    const { text, codes } = outcomeOf('425F', { subject: 'cooking', form: 'long' });
    assert.deepEqual([text, codes], ['425 degrees Fahrenheit', []]);
  });

  it('names the subjects that would settle a symbol', () => {
    for (const settings of [{ system: 'metric' }, { form: 'long' }]) {
      const [{ message }] = typesetUnit('350 F', settings).diagnostics;
      assert.match(message, /set subject to everyday, .* for fahrenheit, or to science for farad/);
    }
  });

  it('doubts the C of a few cups in a recipe', () => {
    for (const source of ['2 C', '1/2 C', '1½ C']) {
      assert.deepEqual(outcomeOf(source, under('cooking')).codes, ['ambiguous-unit'], source);
    }
  });

  it('takes calories for food’s or the laboratory’s only where that is sure', () => {
    const kilojoules = (source, subject) => toNumber(typesetUnit(source, { subject }), 'kJ');
    assert.deepEqual(
      [kilojoules('500 calories'), kilojoules('500-calorie'), kilojoules('500 cal'), kilojoules('500 kcal')],
      [NaN, NaN, 2.092, 2092],
    );
    assert.equal(kilojoules('500 cal', 'everyday'), 2092);
    assert.equal(kilojoules('500 kcal', 'everyday'), 2092);
    assert.equal(kilojoules('500 calories', 'science'), 2.092);
  });

  it('takes no megaton for short tons', () => {
    assert.deepEqual(outcomeOf('9 megatons', { to: 't', sourceLang: 'en-US' }).codes, ['ambiguous-unit']);
  });
});

describeShown('everyday', under('everyday'), {
  '2 L': '2.1 US qt',
  '45 L': '12 US gal',
  '500 g': '1.1 lb',
  '0.2 kg': '7.1 oz',
  '1 lb': '454 g',
  '180 cm': '5 ft 11 in',
  '90 x 200 cm': '35 × 79 in',
  '16 MM': '0.63 in',
  '2 ft': '61 cm',
  '10 m/s': '22 mph',
  '5 g': null,
  '5 mL': null,
  '0.5 mm': null,
  '1600 cc': null,
  '7 kW': null,
  '2 mm/yr': null,
});

describeShown('cooking', under('cooking'), {
  '2.5 mL': '1/2 tsp',
  '20 mL': '4 tsp',
  '30 mL': '2 tbsp',
  '80 mL': '1/3 cup',
  '100 mL': '7 tbsp',
  '250 mL': '1 cup',
  '400 mL': '1 2/3 cups',
  '2 L': '2 qt',
  '1 mL': null,
  '175 °C': '350 °F',
  '100 °C': '212 °F',
  '115 °C': '239 °F',
  '350-375 F': '180–190 °C',
  '350°-375°F': '180–190 °C',
  '165 °F': '74 °C',
  'Δ200 °C': 'Δ360 °F',
  '200 ± 5 °C': '392 ± 9 °F',
  '2 x 2 T': null,
});

describeShown('cooking in Japan', under('cooking', { system: 'us', sourceLang: 'en-JP' }), {
  '2 cups': '1 2/3 US cups',
});

describeShown('cooking in Australia', under('cooking', { system: 'us', sourceLang: 'en-AU' }), {
  '30 mL': '2 US tbsp',
  '1 tbsp': '4 US tsp',
  '1 cup': null,
});

describeShown('the author’s rounding wins over an oven’s', under('cooking', { step: '5' }), {
  '180 °C': '355 °F',
});

it('converts each part of a sum', () => {
  const { text, speech } = outcomeOf('1 lb + 2 oz', under('cooking'));
  assert.equal(text, '1 lb (454 g) + 2 oz (57 g)');
  assert.match(speech, /grams\) plus 2 ounces/);
});

describeShown('weather', under('weather'), {
  '2 mm': '0.08 in',
  '150 cm': '59 in',
  '999 MB': '29.50 inHg',
  '101.3 kPa': '29.91 inHg',
  '30 inches': '76 cm',
  '29.68 inches': null,
  '35 kt': null,
});

describeShown('building', under('building'), {
  '90 x 45 mm': '3 9/16 × 1 3/4 in',
  '3/4"': '19 mm',
  '60"': '1524 mm',
  '3 ton': null,
});

describeShown('medicine', under('medicine'), {
  '98.6 F': '37.0 °C',
  '38 C': '100.4 °F',
  '38.5 ± 0.2 °C': '101.3 ± 0.4 °F',
  '175 cm': '5 ft 9 in',
  '3200 g': '7 lb 1 oz',
  '154 lb': '70 kg',
  '4 °C': null,
  '-40 °C': null,
  '5 cm': null,
  '75 g': null,
  '5 km': null,
});

describeShown('science', under('science'), { '5 km': null, '20 °C': null, '10 ft': '3.0 m' });
describeShown('science, for a British reader', under('science', { system: 'uk' }), { '5 km': null });

describe('the records of subjects and systems', () => {
  const tables = [
    ...Object.values(PREFERENCES),
    ...Object.values(SYSTEMS).map(({ exceptions = {} }) => exceptions),
    ...Object.values(SUBJECTS).flatMap(({ prefers = {} }) => Object.values(prefers)),
  ];
  const unitOfBound = (bound) => bound?.replace(/^\S+ /, '');

  it('list each unit under what it measures', () => {
    const listed = [
      ...tables
        .flatMap(Object.entries)
        .flatMap(([measured, rules]) =>
          rules.map(({ from = [], atLeast, below }) => [
            measured,
            [...from, unitOfBound(atLeast), unitOfBound(below)],
          ]),
        ),
      ...Object.values(EVERYDAY_UNITS).flatMap(Object.entries),
    ];
    for (const [measured, units] of listed) {
      for (const unit of units.filter(Boolean))
        assert.equal(measuredBy(targetNamed(unit)[0]), measured, unit);
    }
  });

  it('convert each unit to one that fits', () => {
    for (const { from = [], to } of tables.flatMap(Object.values).flat()) {
      for (const unit of to ? from : []) {
        assert.deepEqual(outcomeOf(`20 ${unit}`, { to, sourceLang: 'en-US' }).codes, [], `${unit} to ${to}`);
      }
    }
  });

  it('give each symbol a meaning that is heard', () => {
    for (const [subject, { means = {} }] of Object.entries(SUBJECTS)) {
      for (const [symbol, words] of Object.entries(means)) {
        const [settled, spelled] = [symbol, words].map((unit) => outcomeOf(`200 ${unit}`, { subject }));
        assert.deepEqual([settled.speech, settled.codes], [spelled.speech, []]);
      }
    }
  });

  it('keep the ends of a range apart', () => {
    const unit = fc.constantFrom(...'mL L g kg mm cm m km oz lb in ft mi cups °C °F'.split(' '));
    const tenths = fc.integer({ min: 1, max: 3000 });
    const width = fc.constantFrom(1, 2, 10, 50);
    check(fc.constantFrom(...Object.keys(SUBJECTS)), tenths, width, unit, (subject, start, more, symbol) => {
      const source = `${start / 10}–${(start + more) / 10} ${symbol}`;
      const { text } = outcomeOf(source, under(subject, { conversion: 'only', rangeUnit: 'repeat' }));
      assert.equal(new Set(text.split(/ ?– ?| to /)).size, 2, `${source} gives ${text}`);
    });
  });

  it('never move a value by more than its rounding', () => {
    const unit = fc.constantFrom(...'mL L g kg mm cm m km oz lb in ft mi cups gal hPa m/s'.split(' '));
    const amount = fc.integer({ min: 30, max: 99999 }).map((tenths) => tenths / 10);
    check(fc.constantFrom(...Object.keys(SUBJECTS)), amount, unit, (subject, number, symbol) => {
      const { text, codes } = outcomeOf(`${number} ${symbol}`, under(subject, { conversion: 'only' }));
      const back = toNumber(typesetUnit(text, { sourceLang: 'en-US' }), symbol);
      assert.deepEqual(codes, []);
      // Only an inch's fractions may cost as much as a tenth.
      assert.ok(Math.abs(back - number) <= number * (symbol === 'mm' ? 0.1 : 0.07), text);
    });
  });
});
