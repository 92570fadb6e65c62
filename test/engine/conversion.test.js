import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import 'unit-text/locales/de';
import { toText, typesetDigits, typesetUnit } from 'unit-text/engine';
import { ALL_EXTRAS, readerOfLanguages } from '../../dist/esm/engine/extras/internal.js';
import { createContext, runPipeline } from '../../dist/esm/engine/internal.js';
import { outcomeOf } from './support/check.js';

const US = { system: 'us' };
const METRIC = { system: 'metric', sourceLang: 'en-US' };
const only = (to, more) => ({ to, conversion: 'only', ...more });
const blorp = (equals) => [{ category: 'unit', keywords: 'blorp', equals }];

/** Source, settings and what is shown. */
const CONVERTED = {
  'each form of number converts': [
    ['1½ kg', only('lb'), '3.3 lb'],
    ['50+ mph', only('km/h'), '80+ km/h'],
    ['1.8+ m', only('ft in'), '≥ 5 ft 11 in'],
    ['30+ mpg', only('L/100 km', { sourceLang: 'en-US' }), '≤ 7.8 L/100 km'],
    ['1 and 1/2 kg', only('lb'), '3.3 lb'],
    ['-1 1/2 in', only('mm'), '−38 mm'],
    ['11/16 in', only('mm'), '17 mm'],
    ['120/80 mmHg', only('kPa'), '16/11 kPa'],
    ['2^10 B', only('KiB'), '1.000 KiB'],
    ['1.5e8 km', only('mi'), '9.32 × 10⁷ mi'],
    ['1 ly', only('km'), '9.46 × 10¹² km'],
    ['(3 to 5)e3 m', only('km'), '3.0–5.0 km'],
    ['5, 10 and 20 km', only('mi'), '3.1, 6.2 and 12 mi'],
    ['3+4i kohm', only('ohm'), '(3000 + 4000i) Ω'],
    ['5.25 million km', only('mi'), '3.26 million mi'],
    ['5 million m', only('mi'), '3110 mi'],
    ['500,000 to 2 million km', only('mi'), '311,000–1,243,000 mi'],
    ["5'11", only('cm'), '180 cm'],
  ],
  'each form of uncertainty converts': [
    ['10 ± 1 m', only('ft'), '32.8 ± 3.3 ft'],
    ['1.234(5) kg', only('lb'), '2.721(11) lb'],
    ['1.234(5) kg', only('lb', { figures: 1 }), '2.72(1) lb'],
    ['10 +2 -1 kg', only('lb'), '22.0 +4.4/−2.2 lb'],
    ['5 m ± 2 cm', only('ft'), '16.404 ± 0.066 ft'],
    ['100 m ± 5%', only('ft'), '328 ft ± 5%'],
    ['(1.20 ± 0.05)e6 m', only('mi'), '(7.46 ± 0.31) × 10² mi'],
    ['125.1 ± 0.2 (stat) GeV', only('TeV'), '0.12510 ± 0.00020 (stat) TeV'],
  ],
  'compound units convert': [
    ['1 W/(m K)', only('Btu/(h ft °F)'), '0.58 Btu/(h⋅ft⋅°F)'],
    ['18 kWh/100 km', only('Wh/mi'), '290 Wh/mi'],
    ['50 MPa √m', only('ksi √in'), '46 ksi⋅√in'],
    ['3000 rpm', only('Hz'), '50 Hz'],
    ['$5/kg', only('$/lb'), '$2.27/lb'],
    ['400 kg CO₂/MWh', only('lb/MWh'), '882 lb CO₂/MWh'],
    ['45° N', only('rad'), '0.79 rad N'],
  ],
  'a count stays a count': [
    ['2 x 400 g', US, '2 × 400 g (2 × 14 oz)'],
    ['12-16 x 400 m', US, '12–16 × 400 m (12–16 × 1310 ft)'],
    ['600 g x 2', US, '600 g (21 oz) × 2'],
  ],
  'mixed targets are rounded before they are split': [
    ['2.43 m', only('ft in'), '8 ft 0 in'],
    ['1.828 m', only('ft in', { places: 1 }), '6 ft 0.0 in'],
    ['-1.8 m', only('ft in'), '−5 ft 11 in'],
    ['0.2 m', only('ft in'), '7.9 in'],
    ['3.5 kg', only('lb oz'), '7 lb 11 oz'],
    ['7199.9 s', only('h min s', { places: 0 }), '2 h 0 min 0 s'],
    ['12.3456°', only('° ′ ″'), '12°20′44″'],
  ],
  'settings round the exact result, once': [
    ['5 km', { to: 'mi', places: 3 }, '5.000 km (3.107 mi)'],
    ['1 in', only('cm', { places: 20 }), '2.54000000000000000000 cm'],
    ['1 in', only('cm', { places: 20, pad: 'none' }), '2.54 cm'],
    // 2.4855 is 2.5 by the usual rule, which would round on to 3.
    ['4 km', only('mi', { places: 0 }), '2 mi'],
    ['5 km', only('mi', { rounding: 'ceil' }), '3.2 mi'],
    ['31.95 °F', only('°C', { places: 3 }), '−0.028 °C'],
    ['5 mi', only('m', { notation: 'prefix' }), '8.05 km'],
    ['2 to 5 km', only('mi', { rangeUnit: 'repeat' }), '1.2 mi – 3.1 mi'],
  ],
  'the result follows the marks and the language': [
    ['12 345,6 m', only('ft'), '40 504 ft'],
    ['1.500 kg', only('lb', { sourceLang: 'de' }), '3.310 lb'],
    ['5 km', only('mi', { lang: 'de' }), '3,1 mi'],
    ['5 km', { to: 'mi', lang: 'de', form: 'long' }, '5 Kilometer (3,1 Meilen)'],
    ['3 Zoll', { to: 'cm', lang: 'de', sourceLang: 'de' }, '3 Zoll (7,6 cm)'],
    ['14-ounce', { to: 'g' }, '14-ounce (397 g)'],
    ['1 km', only('furlong'), '5.0 furlongs'],
    ['500 t', US, '500 t (551 short tons)'],
  ],
  'a difference is not converted as a temperature': [
    ['Δ5 °C', only('°F'), 'Δ9.0 °F'],
    ['±2 °C', only('°F'), '±3.6 °F'],
    ['5 K', only('°C', { temperature: 'difference' }), '5.0 °C'],
    ['20 °C ± 1 K', only('°F'), '68 ± 2 °F'],
    ['0.5 °C/W', only('°F/W'), '0.90 °F/W'],
    ['-5 to 5 °C', only('°F'), '23–41 °F'],
    ['25/32 °C', only('°F'), '77/90 °F'],
  ],
  'the region says which gallon, cup or ton': [
    ['10 gal', only('L', { sourceLang: 'en-US' }), '38 L'],
    ['10 gal', only('L', { sourceLang: 'en-GB' }), '45 L'],
    ['1.0 imp cup', only('mL', { sourceLang: 'en-GB' }), '284 mL'],
    ['1.00 ton', only('kg', { sourceLang: 'en-US' }), '907 kg'],
    ['1.00 ton', only('kg', { sourceLang: 'en-GB' }), '1020 kg'],
    ['10 US gal', only('L', { sourceLang: 'en-GB' }), '38 L'],
    ['45 L', only('gal', { sourceLang: 'en-GB' }), '9.9 gal'],
  ],
  'fuel use is inverted': [
    ['30 mpg', only('L/100 km', { sourceLang: 'en-GB' }), '9.4 L/100 km'],
    ['<5 L/100 km', only('US mpg'), '> 47 US mpg'],
    ['20 +2 -1 km/L', only('L/100 km'), '5.00 +0.25/−0.50 L/100 km'],
    ['8 L/100 km', only('ft², US mpg'), '29 US mpg'],
  ],
  'units that only look alike still convert to their own kind': [
    ['100 ft lbf', only('J'), '136 J'],
    ['100 N m', only('J, lbf ft'), '74 lbf⋅ft'],
    ['18 months', only('d, yr'), '1.5 yr'],
    ['25 mm/yr', only('in/yr'), '0.98 in/yr'],
    ['0.2 dB/km', only('dB/mi'), '0.32 dB/mi'],
    ['5000 kg', only('Mg'), '5.0 Mg'],
    ['20 °C', only('F'), '68 °F'],
  ],
  'a page can define a unit': [
    ['364.4 blorps', only('m', { keywords: blorp('67 inch') }), '620.1 m'],
    ['17 m', only('blorp', { keywords: blorp('5 ft 7 in') }), '10.0 blorp'],
    ['2 blorp/s', only('km/h', { keywords: blorp('1.702 m'), sourceLang: 'de' }), '12 km/h'],
    ['2 blorp', { system: 'metric', keywords: blorp('67 inch') }, '2 blorp (3.4 m)'],
  ],
  'each system has its everyday units': [
    ['250 g', US, '250 g (8.8 oz)'],
    ['500 mL', US, '500 mL (17 US fl oz)'],
    ['1.2 x 2.4 m', US, '1.2 × 2.4 m (3 ft 11 in × 7 ft 10 in)'],
    ['5 mm x 10 m', US, '5 mm × 10 m (0.20 in × 33 ft)'],
    ['1013 hPa', US, '1013 hPa (29.9 inHg)'],
    ['12 mm/h', US, '12 mm/h (0.47 in/h)'],
    ['2 €/100 g', US, '2 €/100 g (0.57 €/oz)'],
    ['11 st 4 lb', US, '11 st 4 lb (158 lb)'],
    ['10 imp gal', US, '10 imp gal (12 US gal)'],
    ['1 1/2 cups', METRIC, '1 1/2 cups (355 mL)'],
    ['300 lb-ft', METRIC, '300 lb⋅ft (407 N⋅m)'],
    ['5 cbm', US, '5 cbm (177 ft³)'],
    ['1/4 in', METRIC, '1/4 in (6.4 mm)'],
    ['5 ft 11 in', METRIC, '5 ft 11 in (1.80 m)'],
    ['30 mi/gal', METRIC, '30 mi/gal (7.8 L/100 km)'],
    ['62 lb/ft3', METRIC, '62 lb/ft³ (993 kg/m³)'],
    ['$4/SF', METRIC, '$4/SF ($43/m²)'],
    ['12 kWh/100 mi', METRIC, '12 kWh/100 mi (7.5 kWh/100 km)'],
    ['5 mg/lb', METRIC, '5 mg/lb (11 mg/kg)'],
    ['5 kg, 10 ft', { system: 'other' }, '5 kg (11 lb), 10 ft (3.0 m)'],
    ['5 km, 3 kg', { system: 'us', to: 'yd, °F' }, '5 km (5470 yd), 3 kg (6.6 lb)'],
    ['5 kg (3 m)', US, '5 kg (11 lb) (3 m [9.8 ft])'],
  ],
};

for (const [behaviour, examples] of Object.entries(CONVERTED)) {
  describe(behaviour, () => {
    for (const [source, settings, expected] of examples) {
      it(`${source} with ${JSON.stringify(settings)} is ${expected}`, () => {
        const { text, codes } = outcomeOf(source, settings);
        assert.deepEqual({ text, codes }, { text: expected, codes: [] });
      });
    }
  });
}

describe('the reader’s system', () => {
  const IN_US = '5 km (3.1 mi), 5 mi';
  const IN_METRIC = '5 km, 5 mi (8.0 km)';
  const readers = {
    'en-US': IN_US,
    en: IN_US,
    'es-PR': IN_US,
    'en-GB': '5 km (3.1 mi), 5 mi',
    'en-GB-u-ms-metric': IN_METRIC,
    'de-u-ca-gregory-ms-ussystem': IN_US,
    'en-AU': IN_METRIC,
    de: IN_METRIC,
    '?': '5 km, 5 mi',
  };
  for (const [readerTag, expected] of Object.entries(readers)) {
    it(`gives ${expected} for ${readerTag}`, () => {
      const context = createContext(
        {
          settings: { system: 'reader' },
          labelSets: new Map(),
          registrations: [],
          reader: readerOfLanguages([readerTag]),
        },
        ALL_EXTRAS,
      );
      assert.equal(toText(runPipeline('5 km, 5 mi', context, false)).replace(/\s/g, ' '), expected);
    });
  }
});

const withoutConversion = ({ to, system, ...settings }) => settings;

describe('these are left alone, with no diagnostic', () => {
  const sources = [
    [US, ['5 µm', '300 K', '60 W', '5 kWh', '5 mg/L', '25 kg/m2', '5 mL/h', '2 cups', '27 Mb', '5', 'km']],
    [METRIC, ['1 tsp', '2 tbsp', '12 kn', '300 dpi', '120 mmHg', '5 km']],
    [US, ['27 km (17 mi)', '185 g/6½ oz', '180 °C/350 °F', '1 cup (120 g)']],
    [{ system: 'metric' }, ['2 cups (500 mL)', '350F/180C']],
    [{ to: 'mi' }, ['27 km (17 mi)', '5 miles']],
    [{ to: 'mph' }, ['60 mi/h']],
    [{ to: 'mi, kg' }, ['350 F', '10 gal']],
    [{ system: 'reader' }, ['5 km', '5 mi']],
  ];
  for (const [settings, list] of sources) {
    for (const source of list) {
      it(`${source} with ${JSON.stringify(settings)}`, () => {
        assert.deepEqual(outcomeOf(source, settings), {
          ...outcomeOf(source, withoutConversion(settings)),
          codes: [],
        });
      });
    }
  }

  it('a number in digit-text', () => assert.deepEqual(outcomeOf('5', { to: 'mi' }, typesetDigits).codes, []));
});

/** Source, settings, and a part of the message. */
const REFUSED = [
  ['10 gal', { system: 'metric' }, 'US gal or imp gal'],
  ['2 cups', { to: 'mL', sourceLang: 'en' }, 'source-lang'],
  ['3 tons', { to: 'kg', sourceLang: 'de-DE' }, 'short ton'],
  ['10 L', { to: 'gal' }, 'US gal or imp gal'],
  ['0 L/100 km', US, 'zero'],
  ['8 L/100 km', { to: 'mm²' }, 'different things'],
  ['8 oz', { to: 'mL' }, 'fl oz'],
  ['100 N m', { to: 'J' }, 'torque is not energy'],
  ['1 kWh', { to: 'Nm' }, 'energy is not torque'],
  ['300 lb-ft', { to: 'J' }, 'torque is not energy'],
  ['5 kVA', { to: 'kW' }, 'different things'],
  ['5 Gy', { to: 'Sv' }, 'absorbed dose'],
  ['3 months', { to: 'd' }, 'no fixed length'],
  ['1 yr', { to: 'h, km' }, 'no fixed length'],
  ['3 dBm', { to: 'mW' }, 'logarithm'],
  ['-174 dBm/Hz', { to: 'dBm/MHz' }, 'logarithm'],
  ['€5/kg', { to: '$/lb' }, 'different things'],
  ['350 F', { system: 'metric' }, 'fahrenheit'],
  ['50 qm', US, 'square meter'],
  ['10K', US, 'more than one meaning'],
  ['2 US gal', { to: 'ML' }, 'milliliter'],
  ['5 lb_f', METRIC, 'full name'],
  ['3/2 kg', US, 'fraction or two values'],
  ['10/32 in', METRIC, 'fraction or two values'],
  ['1:30 h', { to: 'min' }, 'colon'],
  ['4 x 50 m', US, 'count'],
  ['20 x 30 cm2', US, 'product'],
  ['5 lb 3-4 oz', METRIC, 'one unit'],
  ['20 °C ± 5%', US, 'in degrees'],
  ['5 oz blorp', METRIC, 'part of its unit'],
  ['5 kg/blorp', { to: 'lb' }, 'no known unit'],
  ['up by 5 °C', US, 'temperature'],
  ['3-5 x 10^6 m', US, ''],
  ['1.500 kg', { ...US, lang: 'de' }, ''],
  ['5', { to: 'km' }, 'no unit'],
  ['5 km', { to: 'kg, parsnip' }, 'parsnip'],
  ['1e999999 km', US, '1000 digits'],
  ['1e-99999999999999999999 km', US, '1000 digits'],
  ['5 km^999999', { to: 'mi^999999, kg' }, '1000 digits'],
  ['2 blorp', { to: 'm', keywords: blorp(undefined) }, 'equals'],
  ['2 blorp', { to: 'm', keywords: blorp('2 blorp') }, 'itself'],
  ['2 blorp', { ...US, keywords: blorp('a few feet') }, 'a few feet'],
  ['2 blorp', { to: 'm', keywords: blorp('0 m') }, 'above zero'],
];

describe('what is not sure is shown as it would have been, with the cure', () => {
  for (const [source, settings, cure] of REFUSED) {
    it(`${source} with ${JSON.stringify(settings)}`, () => {
      assert.equal(outcomeOf(source, settings).text, outcomeOf(source, withoutConversion(settings)).text);
      const messages = typesetUnit(source, settings).diagnostics.map(({ message }) =>
        message.replace(/\s/g, ' '),
      );
      assert.ok(
        messages.some((message) => message.includes(cure)),
        messages.join('\n'),
      );
    });
  }

  it('marks the quantity in the source, and converts the others', () => {
    const source = '5 lb, 10 gal';
    const [{ code, start, end }] = typesetUnit(source, { system: 'metric' }).diagnostics;
    assert.deepEqual([code, source.slice(start, end)], ['ambiguous-unit', '10 gal']);
    assert.equal(outcomeOf(source, { system: 'metric' }).text, '5 lb (2.3 kg), 10 gal');
  });
});

describe('a unit that is nearly or exactly the size of another', () => {
  for (const [source, settings, text, codes] of [
    ['2 tbsp', { to: 'mL' }, '2 tbsp (30 mL)', []],
    ['2 cups', { to: 'mL', sourceLang: 'en-IN' }, '2 cups', ['ambiguous-unit']],
    ['40 mIU/mL', { to: 'IU/L' }, '40 mIU/mL (40 IU/L)', []],
    ['5 ml', { to: 'mL' }, '5 ml', []],
  ]) {
    it(`${source} with ${JSON.stringify(settings)} is ${text}`, () => {
      const outcome = outcomeOf(source, settings);
      assert.deepEqual([outcome.text, outcome.codes], [text, codes]);
    });
  }
});
