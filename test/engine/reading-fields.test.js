// Model-labelled examples of what cooks, shops, clinics and laboratories write.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from './support/check.js';

const KINDS = {
  'an adjective': [
    ['1 1/2-inch', '1 1/2-inch', '1 and 1/2 inch'],
    ['2- to 3-inch', '2- to 3-inch', '2 to 3 inch'],
    ['9-by-13-inch', '9-by-13-inch', '9 by 13 inch'],
    ['25-cm2', '25-cm²', '25 square centimeter'],
    ['64-year-old', '64-year-old', '64 year-old'],
    ['3-mm-thick', '3-mm-thick', '3 millimeter-thick'],
  ],
  'so many or more': [
    ['50+ mph', '50+ mph', '50 plus miles per hour'],
    ['5-10+ years', '5–10+ yr', '5 to 10 plus years'],
    ['1+ hour', '1+ h', '1 plus hours'],
    ['90+%', '90+%', '90 plus percent'],
  ],
  'an element': [
    ['5 mg Cu', '5 mg Cu', '5 milligrams Cu'],
    ['2 kg Cu/ha', '2 kg Cu/ha', '2 kilograms Cu per hectare'],
    ['46% N', '46% N', '46 percent N'],
    ['10 mM Mg', '10 mM Mg', '10 millimolar Mg'],
    ['50 ppm P', '50 ppm P', '50 parts per million P'],
    ['2 g/t Au', '2 g/t Au', '2 grams per tonne Au'],
    ['5 mg/L B', '5 mg/L B', '5 milligrams per liter B'],
    ['20 ppm K-1', '20 ppm⋅K⁻¹', '20 parts per million per kelvin'],
  ],
  'a scale after the word “degrees”': [
    ['37 degrees centigrade', '37 °C', '37 degrees Celsius'],
    ['30° Centigrade', '30 °C', '30 degrees Celsius'],
    ['90 degrees fahrenheits', '90 °F', '90 degrees Fahrenheit'],
  ],
  'a direction': [
    ['10 km N', '10 km N', '10 kilometers N'],
    ['5 miles SSW', '5 mi SSW', '5 miles SSW'],
    ['15 km/h S', '15 km/h S', '15 kilometers per hour S'],
    ['10 mph N', '10 mph N', '10 miles per hour N'],
  ],
  'a symbol that its neighbour puts in doubt': [
    ['5m 30s', '5 m 30 s', '5 m 30 seconds'],
    ['1h 5m 30s', '1 h 5 m 30 s', '1 hour 5 minutes 30 seconds'],
    ['2m people', '2 m people', '2 m people'],
    ['5m USD', '5 m USD', '5 m US dollars'],
    ['100m 12s', '100 m 12 s', '100 meters 12 seconds'],
    ['5m roll', '5 m roll', '5 meters roll'],
    ['1 yr 3 m', '1 yr 3 m', '1 year 3 m'],
    ['1 in 100 years', '1 in 100 yr', '1 in 100 years'],
    ['2 N HCl', '2 N HCl', '2 N HCl'],
    ['0.1 N NaOH', '0.1 N NaOH', '0.1 N NaOH'],
  ],
  'a container': [
    ['2 cans', '2 cans', '2 cans'],
    ['1 (14-ounce) can', '1 (14-ounce) can', '1 (14 ounce) can'],
    ['400 g jar', '400 g jar', '400 grams jar'],
    ['24 pcs/box', '24 pcs/box', '24 pieces per box'],
  ],
  'a large count': [
    ['2.5 million sq km', '2.5 million km²', '2.5 million square kilometers'],
    ['50 THOUSAND tonnes', '50 THOUSAND t', '50 thousand tonnes'],
    ['1.5 bn m3', '1.5 bn m³', '1.5 billion cubic meters'],
  ],
  'a price': [
    ['-$5', '−$5', 'minus 5 dollars'],
    ['$5–$10', '$5–$10', '5 to 10 dollars'],
    ['€1/kWh', '€1/kWh', '1 euro per kilowatt-hour'],
    ['US$3.5 billion', 'US$3.5 billion', '3.5 billion US dollars'],
    ['$100k/yr', '$100k/yr', '100 thousand dollars per year'],
    ['USD 45/MWh', 'USD 45/MWh', '45 US dollars per megawatt-hour'],
    ['$3.50 a gallon', '$3.50/gal', '3.50 dollars per gallon'],
    ['$2/100 g', '$2/(100 g)', '2 dollars per 100 grams'],
    ['12 cents per kWh', '12 cents/kWh', '12 cents per kilowatt-hour'],
    ['¥500', '¥500', '500 ¥'],
  ],
  'what a unit measures': [
    ['400 gCO2/kWh', '400 gCO2/kWh', '400 grams CO2 per kilowatt-hour'],
    ['2 Gt CO2-eq', '2 Gt CO2-eq', '2 gigatonnes CO2-eq'],
    ['30 kg N/ha', '30 kg N/ha', '30 kilograms N per hectare'],
    ['2 g C m-2', '2 g C m⁻²', '2 grams C per square meter'],
    ['150 mM NaCl', '150 mM NaCl', '150 millimolar NaCl'],
    ['10 mg/kg body weight', '10 mg/kg body weight', '10 milligrams per kilogram body weight'],
    ['12"W x 10"H', '12″W × 10″H', '12 ″ W by 10 ″ H'],
    ['5 J/kg K', '5 J/kg⋅K', '5 joules per kilogram kelvin'],
  ],
  'a count or a multiple': [
    ['2x16GB', '2 × 16 GB', '2 times 16 gigabytes'],
    ['8 x 400m', '8 × 400 m', '8 times 400 meters'],
    ['5 x 10 m', '5 × 10 m', '5 by 10 meters'],
    ['13,000 x g', '13,000 × g', '13000 times g'],
    ['40×', '40×', '40 times'],
  ],
  'one amount in two units': [
    ['1lb 2oz/500g', '1 lb 2 oz/500 g', '1 pound 2 ounces/500 grams'],
    ['1 cup/240ml', '1 cup/240 ml', '1 cup/240 milliliters'],
    ['3½oz/100g', '3½ oz/100 g', '3 and ½ ounces/100 grams'],
    ['10 mg/2 lb', '10 mg/2 lb', '10 milligrams per 2 pounds'],
  ],
  'a chain': [
    ['100-200-300 m', '100–200–300 m', '100, 200, 300 meters'],
    ['1-1/2-2 in', '1-1/2–2 in', '1 and 1/2 to 2 inches'],
  ],
  'the dot of an abbreviation': [
    ['24 in. x 36 in.', '24 in. × 36 in.', '24 inches by 36 inches.'],
    ['5 lb./ft', '5 lb./ft', '5 pounds per foot'],
  ],
  'a symbol with two meanings': [
    ['5 Mg/kg', '5 Mg/kg', '5 Mg per kilogram'],
    ['121 das', '121 das', '121 das'],
    ['5 C/min', '5 C/min', '5 C per minute'],
    ['1.6e-19 C', '1.6 × 10⁻¹⁹ C', '1.6 times 10 to the power of minus 19 coulombs'],
    ['5 N/C', '5 N/C', '5 newtons per coulomb'],
    ['1/2 t', '1/2 t', '1/2 t'],
    ['40 t', '40 t', '40 tonnes'],
    ['9.4 T', '9.4 T', '9.4 teslas'],
    ['2 kb/min', '2 kb/min', '2 kb per minute'],
    ['10K', '10K', '10 K'],
    ['50K/yr', '50K/yr', '50 K per year'],
    ['2700K', '2700 K', '2700 kelvins'],
    ['25.3N 80.2W', '25.3 N 80.2 W', '25.3 N 80.2 W'],
  ],
  'UCUM and FITS': [
    ['5 10*9/L', '5 × 10⁹/L', '5 times 10 to the power of 9 per liter'],
    ['5 mg/g{creat}', '5 mg/g{creat}', '5 milligrams per gram creat'],
    ['5 m**(3/2)', '5 m^(3/2)', '5 meters to the power of 3 over 2'],
    ['3**2', '3²', '3 to the power of 2'],
  ],
  'how often': [
    ['3 times', '3 times', '3 times'],
    ['5-times', '5-times', '5 times'],
    ['2-3 times a day', '2–3 times/d', '2 to 3 times per day'],
    ['3x/week', '3x/wk', '3 times per week'],
    ['10 km each day', '10 km/d', '10 kilometers per day'],
  ],
  'a length, a portion or a speed given twice': [
    ['25mm/1"', '25 mm/1″', '25 millimeters/1 ″'],
    ['9"/23cm', '9″/23 cm', '9 ″/23 centimeters'],
    ['1M/3FT', '1M/3 FT', '1 M/3 feet'],
    ['1 stick/113g', '1 stick/113 g', '1 stick/113 grams'],
    ['1 fl oz/2 tbsp', '1 fl oz/2 tbsp', '1 fluid ounce/2 tablespoons'],
    ['60 mph/97 km/h', '60 mph/97 km/h', '60 miles per hour/97 kilometers per hour'],
    ['200 °C/392 degrees', '200 °C/392°', '200 degrees Celsius/392 degrees'],
    ['5ml/10ml', '5 ml/10 ml', '5 milliliters/10 milliliters'],
    ['1kg/1000g', '1 kg/1000 g', '1 kilogram/1000 grams'],
    ['12 g/100 g', '12 g/100 g', '12 grams per 100 grams'],
    ['5 L/1000 L', '5 L/1000 L', '5 liters per 1000 liters'],
    ['5 mg/10 g', '5 mg/10 g', '5 milligrams per 10 grams'],
    ['500 mg/70 kg', '500 mg/70 kg', '500 milligrams per 70 kilograms'],
  ],
  'feet and inches': [
    [`20'6"`, '20′6″', '20 feet 6 inches'],
    [`12'06"`, '12′06″', '12 ′ 06 ″'],
    [`1" per 100'`, '1″/100 ′', '1 ″ per 100 ′'],
  ],
  'the sides of a box': [
    ['35w x 22d x 29h', '35w × 22d × 29h', '35 w by 22 d by 29 h'],
    ['20L x 10W x 5H', '20L × 10W × 5H', '20 L by 10 W by 5 H'],
    ['8h x 5d', '8 h × 5 d', '8 hours times 5 days'],
    ['100W x 5h', '100 W × 5 h', '100 watts times 5 hours'],
  ],
  'laps and ports': [
    ['4 x 1 mile', '4 × 1 mi', '4 times 1 mile'],
    ['8 x 4e2 m', '8 × 4 × 10² m', '8 times 4 times 10 to the power of 2 meters'],
    ['2 x 2 km', '2 × 2 km', '2 by 2 kilometers'],
    ['2x10G', '2 × 10G', '2 times 10 G'],
  ],
  capitals: [
    ['1500 J/KG', '1500 J/KG', '1500 joules per KG'],
    ['100 KM/H', '100 KM/H', '100 KM per H'],
    ['10 M/S', '10 M/S', '10 M per S'],
    ['50 FT/S', '50 FT/S', '50 feet per S'],
    ['5 G/KG', '5 G/KG', '5 G per KG'],
    ['30 M/HR', '30 M/h', '30 M per hour'],
    ['20 M2', '20 M²', '20 M squared'],
    ['5 S/m', '5 S/m', '5 siemens per meter'],
    ['2 M/s', '2 M/s', '2 molar per second'],
    ['2.2kw', '2.2 kW', '2.2 kilowatts'],
    ['5000mah', '5000 mAh', '5000 milliampere-hours'],
    ['200 Calories', '200 Calories', '200 food calories'],
  ],
  'initials, tonnes and times of day': [
    ['1 QC', '1 QC', '1 QC'],
    ['460 TT', '460 TT', '460 TT'],
    ['5 TW', '5 TW', '5 terawatts'],
    ['250 T', '250 T', '250 T'],
    ['3.30 pm', '3.30 pm', '3.30 pm'],
    ['1.75 pm', '1.75 pm', '1.75 picometers'],
  ],
  'a laboratory’s table': [
    ['5 /10*3', '5 /10³', '5 per 10 to the power of 3'],
    ['5 U/10*12{RBCs}', '5 U/10¹²{RBCs}', '5 U per 10 to the power of 12 RBCs'],
    ['5 10*6.[IU]', '5 × 10⁶ IU', '5 times 10 to the power of 6 international units'],
    ['5 {#}/L', '5 {#}/L', '5 # per liter'],
    ['5 [AU]', '5 [AU]', '5 [AU]'],
    ['5 kilo enzyme unit per liter', '5 kU/l', '5 kiloenzyme units per liter'],
    ['5 cells per high power field', '5 cells/HPF', '5 cells per high-power field'],
    ['5 mg per gram of creatinine', '5 mg/g of creatinine', '5 milligrams per gram of creatinine'],
  ],
  'TeX’s commands': [
    ['5\\,\\mu m', '5 µm', '5 micrometers'],
    ['20^\\circ C', '20 °C', '20 degrees Celsius'],
    ['5 k\\Omega', '5 kΩ', '5 kiloohms'],
  ],
  'a complex number': [
    ['3+4i', '3 + 4i', '3 plus 4 i'],
    ['(50 − j25) Ω', '(50 − j25) Ω', '50 minus j 25 ohms'],
  ],
};

for (const [kind, rows] of Object.entries(KINDS)) {
  describe(kind, () => {
    for (const [source, text, speech] of rows) {
      it(source, () => assert.deepEqual(outcomeOf(source), { text, speech, codes: [] }));
    }
  });
}

describe('a prefix and a unit that spell another unit', () => {
  for (const source of ['5 deca y', '5 pico tonne']) {
    it(`are reported in ${source}`, () => assert.deepEqual(outcomeOf(source).codes, ['ambiguous-unit']));
  }
});

describe('what prose puts after a unit', () => {
  for (const [source, text] of [
    ['10 meters per second (m/s)', '10 m/s (m/s)'],
    ['5 milligrams (mg) per day', '5 mg (mg)/d'],
    ['5 kilowatt-hours (kWh)', '5 kW⋅h (kWh)'],
    ['40 hour week', '40 h week'],
    ['3 V min', '3 V min'],
    ['8 inch square', '8 inch square'],
    ['1 lb cubed', '1 lb cubed'],
    ['350°F degrees', '350 °F degrees'],
  ]) {
    it(`stands as typed in ${source}, and is reported`, () => {
      const outcome = outcomeOf(source);
      assert.deepEqual([outcome.text, outcome.codes], [text, ['ambiguous-unit']]);
    });
  }

  for (const source of [
    '10 J (kg K)^-1',
    '5 W*(m K)',
    '85 dB (A)',
    '5 V (min)',
    '5 bar (g)',
    '5 acre feet',
  ]) {
    it(`is part of it in ${source}`, () => assert.deepEqual(outcomeOf(source).codes, []));
  }
});

describe('a registration', () => {
  it('says which meaning a symbol has', () => {
    const keywords = [{ category: 'unit', symbols: 'F=fahrenheit' }];
    assert.equal(outcomeOf('350 F', { keywords }).speech, '350 degrees Fahrenheit');
  });
});

describe('a price', () => {
  it('is named in the page’s language', () =>
    assert.equal(outcomeOf('5 USD', { lang: 'de', form: 'long' }).text, '5 US-Dollar'));
});
