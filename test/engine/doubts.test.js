import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { typesetDigits, typesetUnit } from 'unit-text/engine';
import 'unit-text/locales/de';
import 'unit-text/locales/ja';
import { ALL_EXTRAS } from '../../dist/esm/engine/extras/internal.js';
import { createContext } from '../../dist/esm/engine/context.js';
import * as dashes from '../../dist/esm/engine/read/doubts/dashes.js';
import * as initials from '../../dist/esm/engine/read/doubts/initials.js';
import * as lookalikes from '../../dist/esm/engine/read/doubts/lookalikes.js';
import * as numbers from '../../dist/esm/engine/read/doubts/numbers.js';
import * as remarks from '../../dist/esm/engine/read/doubts/remarks.js';
import * as superscripts from '../../dist/esm/engine/read/doubts/superscripts.js';
import * as unfinished from '../../dist/esm/engine/read/doubts/unfinished.js';
import * as units from '../../dist/esm/engine/read/doubts/units.js';
import * as words from '../../dist/esm/engine/read/doubts/words.js';
import { examine, inputFor } from '../../dist/esm/engine/read/index.js';
import { diagnose } from '../../dist/esm/engine/support/diagnostic.js';
import { check, outcomeOf } from './support/check.js';

// Some doubts arise only on a page with decimal commas and words of its own.
const context = createContext(
  { settings: {}, lang: 'de', labelSets: new Map(), registrations: [] },
  ALL_EXTRAS,
);

/** Sources that raise each doubt, by its name. */
const EXAMPLES = {
  minusOrRange: ['20 °C -25 °C', '5mg –10 mg'],
  twoHyphens: ['10--5 °C'],
  subtraction: ['2^32 - 1'],
  mixedAsRange: ['1 - 2/3 cups', '2 – ½ in'],
  rangeAsExponent: ['3 x 10-15 min'],
  rangeAsPower: ['1 bar-2 MPa', '1 m/s-9 km/h'],
  restatedAsRange: [
    '3.94 inches - 100mm',
    '180°C - 350°F',
    '1 cup - 125 g',
    '630 MI...1015 KM',
    '23 MPH...37 KM/H',
  ],
  slashedAbbreviation: ['A/C', 's/n', 'P/N', '12 V A/C', '5 n/a'],
  nameAsPower: ['M8', 'A4', 'V8', 'M8 x 1.25'],
  thread: ['1/4-20', '3/8-16 x 2 in'],
  componentCode: ['4k7', '3V3', '2R2', '1m8'],
  hexadecimal: ['0x20', '0X1A'],
  dateOrCode: ['2024-01-15', '10-10-10'],
  ordinal: ['1st', '21st'],
  dottedAbbreviation: ['9 a.m.', '50 m a.s.l.', '1000 B.C.'],
  timeOfDay: ['9:30 pm', '3.00pm', '10.45am'],
  decade: ['1980s', '1960-1970s'],
  heightAsPower: ['6-foot-2'],
  litersTimes: ['250mlx3', '2lx6'],
  prefixForUnit: ['100n', '4.7u'],
  nanoOrNewton: ['5 n m'],
  prefixApart: ['10K ohm', '5 M Hz', '8 G B'],
  letterForLargeCount: ['50K miles', '3M t/yr', '1.2B kWh'],
  millionAsMeter: ['5m barrels', '2 m tonnes', '1.2m sq ft'],
  variable: ['v_e', 'n_0'],
  sidesOfBox: ['10 x 20 x 30 cm (L x W x H)'],
  normalCubicMeter: ['1500 Nm^3/h'],
  anotherUnitsSymbol: ['5 milli in', '5 femto tonne'],
  secondAsPlural: ['200 kms-1', '5 kgs^-1'],
  unclearMarks: ['1.234,56 kg', '6,022e23', '1,23,4'],
  foreignMarks: ['1.500 kg', '98,239 %'],
  sharedExponent: ['1.23 ± 0.04 × 10^5 m', '3-5 x 10^6 m', '3-5e6 m'],
  caretAsExponent: ['3^4'],
  strayNumber: ['5 10 m', '5 m 2', '5m30s', '12 g- 1'],
  unitInBrackets: ['10 meters per second (m/s)', '20 degrees Celsius (°C)'],
  symbolInBrackets: ['5 kilograms (kg)', '60 miles per hour (mph)', '3 square meters (m2)'],
  nounAfterAdjective: ['8 hour day', '10 minute mile', '42 gallon barrel'],
  minimumAsMinute: ['3 V min', '2 mm min'],
  degreesTwice: ['350°F degrees', '180C degrees'],
  shapeAsPower: ['8 inch square', '24cm square', '2 cm squares', '1 lb cubed'],
  requestToConvert: ['250 g in oz', '20 °C in °F', '5 lb in kg'],
  flattenedProduct: ['1.9×1027 kg', '6 x 1023', '25 x 106 IU'],
  flattenedPowerOfTen: ['10-3 m', '3.10-5 m', '10−12 m', '109–1010 kg'],
  detachedExponent: ['5 × 10− 3 m'],
  detachedPower: ['310 m 2 /kg', '5 cm 3 per min'],
  laboratoryExponent: ['4.5 x 10E9', '10E9/L'],
  laboratoryProduct: ['4.5 x 10*3'],
  exponentAsUnit: ['3.45d-4', '(5 ± 1e-2)E3'],
  unlikelyPower: ['5 mg-8'],
  missingSpace: ['3e8 ms-1', '5 Nm-2', '5 m sec-1', '0.6 W/mK'],
  degreeWithoutSign: ['4200 J/kg.C', '2100 J/(kg C)'],
  asteriskAfterSolidus: ['9.8 m/s2*kg'],
  flatFormula: ['5 g N2', '0.2 g CO2 m-2 h-1'],
  spelledOpenSymbol: ['350 F', '12 pt', '27 Mb'],
  symbolOfPageLanguage: ['2 St'],
  unitAfterDot: ['5 kW. h', '60 mi. hr.', '20 lbs. sq. in.'],
  looseConnective: [
    '5 m/',
    '5 m per',
    '5 m to',
    '5 ±',
    '5 +/-',
    '5 m ×',
    '5 m -',
    '<',
    { source: '5 +', digitsOnly: true },
  ],
  caretWithoutPower: ['5 m^', '5 m^-', '5 m^x', '5 × 10^'],
  powerWithoutUnit: ['5 square', '5 m per cubic'],
  openBracket: ['5 W/(m K'],
  looseDash: ['5 in. - 9 in.', '12V-5A', 'Weight – 5 kg'],
  unitWithoutNumber: ['K 7', 'a pinch'],
  wordInDigits: [{ source: '5 kg', digitsOnly: true }],
  wordOfAnotherLanguage: ['15 Minuten'],
  doubtfulInItsLanguage: [{ source: '35度40分', sourceLang: 'ja' }],
  misspelledSymbol: ['5 Kg', '900 mhz', '5 cms'],
  prefixAlone: ['10k'],
  unknownWord: ['5 apples', '3 mg/tablet'],
};

const DOUBTS = [
  dashes,
  initials,
  lookalikes,
  numbers,
  remarks,
  superscripts,
  unfinished,
  units,
  words,
].flatMap(Object.entries);

it('every doubt has examples', () => {
  const tried = Object.keys(EXAMPLES).filter((name) => EXAMPLES[name].length > 0);
  assert.deepEqual(tried.sort(), DOUBTS.map(([name]) => name).sort());
});

for (const [name, doubt] of DOUBTS) {
  describe(name, () => {
    for (const example of EXAMPLES[name] ?? []) {
      const { source = example, digitsOnly, sourceLang } = example;
      it(`is raised by ${source}, with a cause and a cure`, () => {
        const input = inputFor(source, context.with({ sourceLang }), { digitsOnly });
        const found = examine(input).found.find((each) => each.doubt === doubt);
        assert.ok(found, 'not raised');
        assert.match(diagnose(doubt.code, found).message, /^[^:]+: ./);
        assert.doesNotMatch(diagnose(doubt.code, found).message, /undefined|\[object/);
      });
    }
  });
}

describe('a message gives the corrected text', () => {
  for (const [source, message, settings] of [
    ['4k7', '“4k7” is component code: write 4.7 kΩ.'],
    ['5 m/', '“/” lacks a number or a unit beside it: add what is missing, or move it outside.'],
    ['5 m^', '“m^” has no power: write a number after the ^, or remove it.'],
    ['12 Kg', '“Kg” is not a known unit: perhaps kg or kG.'],
    ['5 Cm', '“Cm” is not a known unit: perhaps cm or cM.'],
    [
      '1,234,56 kg',
      '“1,234,56” has marks that do not make a number: use groups of three digits and one decimal mark, or write a list with a comma and a space.',
    ],
    [
      '1,5 kg',
      '“1,5” has marks that do not make a number: use groups of three digits and one decimal mark, or set order to reverse.',
      { order: 'normal' },
    ],
    ['3V3', '“3V3” is component code: write 3.3 V.'],
    ['10K ohm', '“K” is likelier a prefix than a unit: write kΩ.'],
    ['1.9×1027 kg', '“1.9×1027” may have lost a superscript: write 1.9 × 10^27.'],
    ['3.10-5 m', '“3.10-5” may have lost a superscript: write 3 × 10^-5.'],
    ['5 Nm-2', '“Nm-2” has a power that is read as covering both letters: write N m-2 or /Nm^2.'],
    ['10--5 °C', '“10--5” may hold a dash and a minus: write 10 to -5, or 10 to 5.'],
    [
      '3-5 x 10^6 m',
      '“3-5 x 10^6” has an exponent that may belong to both numbers: write (3 to 5)e6, or give each its own.',
      { places: 1 },
    ],
  ]) {
    it(`for ${source}`, () => {
      const messages = typesetUnit(source, settings).diagnostics.map((diagnostic) => diagnostic.message);
      assert.deepEqual(messages, [message]);
    });
  }

  it('or names the element that reads units', () =>
    assert.match(typesetDigits('5 kg').diagnostics[0].message, /use <unit-text>/));
});

it('offers an order only where that makes a number of the marks', () => {
  const digits = fc.stringMatching(/^[1-9]\d{0,3}([.,]\d{1,4}){1,3}$/);
  check(digits, (source) => {
    const cure = typesetDigits(source).diagnostics[0]?.cures.find(({ needs }) => needs === 'order');
    const orders = ['normal', 'reverse'].filter((order) => cure?.text.includes(order));
    for (const order of orders) assert.deepEqual(typesetDigits(source, { order }).diagnostics, []);
  });
});

describe('a doubt that does no harm to text as typed', () => {
  for (const [source, settings] of [
    ['1.23 ± 0.04 × 10^5 m', { figures: 2 }],
    ['1.23 ± 0.04e5 m', { figures: 2 }],
    ['3-5 x 10^6 m', { notation: 'plain' }],
    ['3-5e6 m', { notation: 'plain' }],
    ['1, 2 and 3 × 10^6 m', { notation: 'plain' }],
    ['9.8 m/s2*kg', { per: 'power' }],
    ['5 W/(m/s*K)', { per: 'solidus' }],
  ]) {
    it(`is reported for ${source} only where a setting would rewrite it, which it then does not`, () => {
      const [plain, set] = [outcomeOf(source), outcomeOf(source, settings)];
      assert.deepEqual([plain.codes.length, set.codes.length, set.text], [0, 1, plain.text]);
    });
  }

  for (const [source, shown] of [
    ['(3-5) x 10^6 m', '3000000–5000000 m'],
    ['3e6-5e6 m', '3000000–5000000 m'],
    ['500-2 x 10^3 m', '500–2000 m'],
    ['1-1e3 m', '1–1000 m'],
    ['5.2 ± 1e-3 m', '5.2 ± 0.001 m'],
  ]) {
    it(`is not seen in ${source}`, () => {
      const { text, codes } = outcomeOf(source, { notation: 'plain' });
      assert.deepEqual([text, codes], [shown, []]);
    });
  }
});

describe('marks of another language', () => {
  const codesOf = (source, settings) => outcomeOf(source, { lang: 'de', ...settings }).codes;

  it('are reported where one mark stands before three digits', () => {
    for (const source of ['1.500 kg', '98,239 %', '5 ± 1.250 m', '5 g/1,000 L']) {
      assert.deepEqual(codesOf(source), ['ambiguous-number'], source);
    }
  });

  it('are not reported where only one reading is possible, or the author has said which', () => {
    for (const source of ['1.5 kg', '0.500 kg', '1,234.5 m', '1.234.567 m', '1234.567 m', '1.602e-19 J']) {
      assert.deepEqual(codesOf(source), [], source);
    }
    for (const settings of [
      { order: 'normal' },
      { sourceLang: 'de' },
      { sourceLang: 'en' },
      { lang: 'ja' },
    ]) {
      assert.deepEqual(codesOf('1.500 kg', settings), []);
    }
  });

  it('are spoken so that the listener’s language cannot misread them', () =>
    assert.equal(outcomeOf('1,500.5 kg', { lang: 'de', sourceLang: 'en' }).speech, '1500,5 Kilogramm'));
});
