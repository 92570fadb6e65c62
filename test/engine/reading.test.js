// Model-labelled examples of what people type, beyond those in test/cases/ and the docs.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { typesetDigits, typesetUnit } from 'unit-text/engine';
import { outcomeOf } from './support/check.js';

const KINDS = {
  'a hyphen after a unit': [
    ['3V-5V', '3 V – 5 V', '3 volts to 5 volts'],
    ['30 s-2 min', '30 s – 2 min', '30 seconds to 2 minutes'],
    ['1 m/s-2 km/s', '1 m/s – 2 km/s', '1 meter per second to 2 kilometers per second'],
    ['2 W m-2 m-1', '2 W⋅m⁻²⋅m⁻¹', '2 watts per square meter per meter'],
    ['500 mcg-1 mg', '500 mcg – 1 mg', '500 micrograms to 1 milligram'],
    ['2 tsp-1 tbsp', '2 tsp – 1 tbsp', '2 teaspoons to 1 tablespoon'],
    ['5 cc-1 L', '5 cc – 1 L', '5 cubic centimeters to 1 liter'],
    ['5 Å-2 nm', '5 Å – 2 nm', '5 angstroms to 2 nanometers'],
    ['5 M-1 s-1', '5 M⁻¹⋅s⁻¹', '5 per molar per second'],
    ['5 mol^-1 L', '5 mol⁻¹⋅L', '5 liters per mole'],
    ['5 ft-lb', '5 ft⋅lb', '5 foot pounds'],
  ],
  'two dashes in a row': [
    ['5--10 m', '5–10 m', '5 to 10 meters'],
    ['400 cm-1--500 cm-1', '400 cm⁻¹ – 500 cm⁻¹', '400 per centimeter to 500 per centimeter'],
    ['-5 V -- 3 V', '−5 V to 3 V', 'minus 5 volts to 3 volts'],
    ['-5V--3V', '−5 V to −3 V', 'minus 5 volts to minus 3 volts'],
    ['−80 °C–−20 °C', '−80 °C to −20 °C', 'minus 80 degrees Celsius to minus 20 degrees Celsius'],
    ['5–−3 V', '5 to −3 V', '5 to minus 3 volts'],
    ['5 V–-3 V', '5 V to −3 V', '5 volts to minus 3 volts'],
  ],
  'groups in a fraction': [
    ['3.14... - 5 m', '3.14… to 5 m', '3.14 … to 5 meters'],
    ['8.854 187 8188 F', '8.854 187 8188 F', '8.8541878188 farads'],
    ['1.166 3787 m', '1.166 3787 m', '1.1663787 meters'],
  ],
  'units of particular fields': [
    ['1.4 M_sun', '1.4 M(sun)', '1.4 M sun'],
    ['2 solar radii', '2 R☉', '2 solar radii'],
    ['500 Rankine', '500 °R', '500 degrees Rankine'],
    ['-20 dB/decade', '−20 dB/decade', 'minus 20 decibels per decade'],
  ],
  'a slash before a number': [
    ['250 mg/5 mL', '250 mg/5 mL', '250 milligrams per 5 milliliters'],
    ['90 mL/min/1.73m2', '90 mL/min/1.73 m²', '90 milliliters per minute per 1.73 square meters'],
    ['230V/50Hz', '230 V/50 Hz', '230 volts/50 hertz'],
    ['120/80 mmHg', '120/80 mmHg', '120/80 millimeters of mercury'],
  ],
  'mixed units and primes': [
    ['2h30min', '2 h 30 min', '2 hours 30 minutes'],
    ['1h 30m', '1 h 30 m', '1 hour 30 minutes'],
    [`6' 2"`, '6′2″', '6 feet 2 inches'],
    ['20 °C, 27"', '20 °C, 27″', '20 degrees Celsius, 27 ″'],
    ['27"', '27″', '27 ″'],
    ['45°30′N', '45°30′N', '45 degrees 30 arcminutes north'],
    ['1 1/2 in', '1 1/2 in', '1 and 1/2 inches'],
    ['1-½ in', '1-½ in', '1 and ½ inches'],
    ['2 13/20 in', '2 13/20 in', '2 and 13/20 inches'],
    ['2-15/16 in', '2-15/16 in', '2 and 15/16 inches'],
    ['4-20/0-10 V', '4–20/0–10 V', '4 to 20/0 to 10 volts'],
    ['0-¾ in', '0–¾ in', '0 to ¾ inches'],
    ['½-¾ in', '½–¾ in', '½ to ¾ inches'],
    ['1/4 in-1/2 in', '1/4 in – 1/2 in', '1/4 inch to 1/2 inch'],
    ['1/4in-3/8in', '1/4 in – 3/8 in', '1/4 inch to 3/8 inch'],
    ['1 lb-1 1/2 lb', '1 lb – 1 1/2 lb', '1 pound to 1 and 1/2 pounds'],
    ['1 cup-1½ cups', '1 cup – 1½ cups', '1 cup to 1 and ½ cups'],
    ['½ m2-¾ m2', '½ m² – ¾ m²', '½ square meter to ¾ square meter'],
    ['1/4 in^2-1/2 in^2', '1/4 in² – 1/2 in²', '1/4 square inch to 1/2 square inch'],
    ['5 s-1/min', '5 s⁻¹/min', '5 per second per minute'],
    ['5 h-1/10g', '5 h⁻¹/10 g', '5 per hour per 10 grams'],
    ['5 mg kg-1/2 h', '5 mg⋅kg⁻¹/2 h', '5 milligrams per kilogram per 2 hours'],
    [`5' - 6"`, '5′-6″', '5 feet 6 inches'],
  ],
  'names of several words': [
    ['8 fl oz', '8 fl oz', '8 fluid ounces'],
    ['4 light years', '4 ly', '4 light-years'],
    ['2 kilo electron volts', '2 keV', '2 kiloelectronvolts'],
    ['5 degrees Kelvin', '5 K', '5 kelvins'],
    ['10 cm H2O', '10 cmH₂O', '10 centimeters of water'],
    ['5 per cent', '5%', '5 percent'],
  ],
  'symbols that only look like prefix + unit': [
    ['50% RH', '50 %RH', '50 percent relative humidity'],
    ['8 GT/s', '8 GT/s', '8 GT/s'],
    ['12 pt', '12 pt', '12 pt'],
    ['500 MG', '500 MG', '500 MG'],
  ],
  'numbers as they are heard': [
    ['12,345.6 m', '12,345.6 m', '12345.6 meters'],
    ['1 000 000,5 m', '1 000 000,5 m', '1000000.5 meters'],
    ['1.0 m', '1.0 m', '1.0 meters'],
    ['1.234(5) m', '1.234(5) m', '1.234 plus or minus 0.005 meters'],
    ['(5±1)e-3 m', '(5 ± 1) × 10⁻³ m', '5 plus or minus 1, all times 10 to the power of minus 3 meters'],
    ['<< 5 m', '≪ 5 m', 'much less than 5 meters'],
    ['-5--3 m', '−5 to −3 m', 'minus 5 to minus 3 meters'],
    ['10cmx20cm', '10 cm × 20 cm', '10 centimeters by 20 centimeters'],
  ],
};

for (const [kind, rows] of Object.entries(KINDS)) {
  describe(kind, () => {
    for (const [source, text, speech] of rows) {
      it(source, () => assert.deepEqual(outcomeOf(source), { text, speech, codes: [] }));
    }
  });
}

describe('English that spells a unit', () => {
  for (const source of [
    '5 m in length',
    '3 in a row',
    'at least 5 m',
    'K 7',
    'v_e',
    '5 g N2',
    '9 a.m.',
    '1st',
  ]) {
    it(`stands as typed in ${source}`, () => {
      const { text, codes } = outcomeOf(source);
      assert.equal(text, source);
      assert.notDeepEqual(codes, []);
    });
  }
});

describe('a dash that joins no two quantities', () => {
  for (const source of [
    '5 in. - 10 in.',
    '5 lb. – 10 lb.',
    '5% w/w – 10% w/w',
    '100 V AC – 240 V AC',
    '20 °C (68 °F) - 25 °C (77 °F)',
    '20 °C (68 °F)–25 °C (77 °F)',
    'Weight – 5 kg',
  ]) {
    it(`is no minus in ${source}`, () => {
      const { text, speech, codes } = outcomeOf(source);
      assert.equal(text, source);
      assert.doesNotMatch(speech, /minus/);
      assert.ok(codes.includes('ambiguous-number'));
    });
  }

  for (const source of ['- 5 °C', '(- 5 °C)', 'at -5 °C', 'x = - 5 °C', '1 °C, - 5 °C', '1 °C to - 5 °C']) {
    it(`is a minus in ${source}`, () => assert.match(outcomeOf(source).text, /−5 °C/));
  }
});

describe('a hyphen that could be a power or a range', () => {
  for (const source of ['1 bar-2 MPa', '500 KB-2 MB', '1 ha-2 km2', '1 m/s-9 km/h', '5 mol-1 L']) {
    it(`is reported in ${source}`, () => assert.deepEqual(outcomeOf(source).codes, ['ambiguous-unit']));
  }
});

describe('a dash between two quantities', () => {
  for (const source of ['12 V-15 A', '12 VDC - 500 mA', '3.7 V-2000 mAh', '230 V-50/60 Hz', '2 kW-230 V']) {
    it(`is no range in the rating ${source}`, () => {
      const { text, codes } = outcomeOf(source);
      assert.deepEqual([text, codes], [source, ['ambiguous-number']]);
    });
  }

  it('is no range when it is the tilde of alternating current', () =>
    assert.equal(outcomeOf('220-240V~50Hz').text, '220–240 V~ 50 Hz'));

  for (const source of ['20 °C -25 °C', '5mg –10 mg', '2^32 - 1', '0 to 2¹⁶−1']) {
    it(`is reported in ${source}`, () => assert.deepEqual(outcomeOf(source).codes, ['ambiguous-number']));
  }

  for (const source of ['5 V - 1 kV', '1 A-500 mA', '5 mA/V-10 mA/V', '+5 V -5 V', '5, -5, -6', '2^3-16']) {
    it(`is not reported in ${source}`, () => assert.deepEqual(outcomeOf(source).codes, []));
  }
});

describe('a prefix without its unit', () => {
  for (const source of ['100n', '4.7u', '10K ohm', '5 M Hz', '1 G Ω', '8 G B']) {
    it(`is reported, and not read as a unit, in ${source}`, () => {
      const { text, speech, codes } = outcomeOf(source);
      assert.equal(text, source.replace('ohm', 'Ω'));
      assert.doesNotMatch(speech, /newton|atomic|kelvin|molar|gauss/);
      assert.deepEqual(codes, ['ambiguous-unit']);
    });
  }
});

describe('a letter for thousands, millions or billions', () => {
  for (const source of ['50K mi', '10K rpm', '5M km', '3M t/yr', '2M ft²', '1.2B kWh', '5–10K mi']) {
    it(`is reported, and not read as a unit, in ${source}`, () => {
      const { text, speech, codes } = outcomeOf(source);
      assert.equal(text, source);
      assert.doesNotMatch(speech, /kelvin|molar|byte/);
      assert.deepEqual(codes, ['unknown-word']);
    });
  }

  for (const [source, shown] of [
    ['5K min-1', '5 K⋅min⁻¹'],
    ['5K min⁻¹', '5 K⋅min⁻¹'],
    ['5K per min', '5 K/min'],
    ['5K / W', '5 K/W'],
    ['5 K m/W', '5 K⋅m/W'],
    ['1M ohm', '1 MΩ'],
  ]) {
    it(`is not seen in ${source}`, () => {
      const { text, codes } = outcomeOf(source);
      assert.deepEqual([text, codes], [shown, []]);
    });
  }
});

describe('a symbol that is seldom what the SI says', () => {
  for (const [source, spoken] of [
    ['7.4 pH', '7.4 pH'],
    ['250 K/uL', '250 K per microliter'],
    ['4.5 M/µL', '4.5 M per microliter'],
    ['100 kS/s', '100 kS per second'],
    ['5 picohenry', '5 picohenries'],
    ['5 kS/m', '5 kilosiemens per meter'],
  ]) {
    it(`makes ${source} be heard as ${spoken}`, () => {
      const { speech, codes } = outcomeOf(source);
      assert.deepEqual([speech, codes], [spoken, []]);
    });
  }

  it('takes another prefix only where both meanings would', () => {
    const shown = (source) => outcomeOf(source, { notation: 'prefix' }).text;
    assert.deepEqual(['0.01 pH', '2500 K/uL', '2500 kS/s'].map(shown), ['0.01 pH', '2500 K/µL', '2.5 MS/s']);
  });
});

describe('a diagnostic', () => {
  const first = (source, settings) => typesetUnit(source, settings).diagnostics[0];

  for (const [source, cure] of [
    ['5 Kg', 'kg or kG'],
    ['900 mhz', 'MHz or mHz'],
    ['5 cms', 'cm'],
    ['5 Kohm', 'kΩ'],
  ]) {
    it(`offers ${cure} for ${source}`, () => assert.ok(first(source).message.endsWith(` ${cure}.`)));
  }

  it('points into the source as it was typed', () => {
    const source = '  １０\u200b ㎏   apples';
    const { start, end } = first(source);
    assert.equal(source.slice(start, end), 'apples');
  });

  for (const source of ['10−12 m', '10-3 m', '6 x 1023', '109–1010 kg', '3.10-5 m', '5 × 10− 3 m']) {
    it(`sees a lost superscript in ${source}`, () => assert.equal(first(source).code, 'lost-superscript'));
  }

  it('is given for m sec-1, which reads as per millisecond', () =>
    assert.equal(first('5 m sec-1').code, 'ambiguous-unit'));

  it('is not given for sizes and ranges that only start with 10', () => {
    assert.deepEqual(
      ['1920x1080 px', '4 x 100 m', '10-12 m'].map((source) => first(source)),
      [undefined, undefined, undefined],
    );
  });

  it('keeps the settings from rewriting a doubtful number', () => {
    assert.equal(outcomeOf('1.9×1027 kg', { figures: 1 }).text, '1.9 × 1027 kg');
  });

  it('names a setting that does not exist', () => {
    assert.match(first('5 m', { 'range-unit': 'repeat' }).message, /rangeUnit/);
  });
});

describe('a blank decimal mark between digits', () => {
  it('is still in the text', () => assert.equal(outcomeOf('12:34', {}, typesetDigits).text, '12.34'));
});
