import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as core from 'unit-text/core/engine';
import { toHTML, toMathML, toNumber, toText, typesetDigits, typesetUnit } from 'unit-text/engine';
import 'unit-text/locales/de';
import { outcomeOf } from './support/check.js';

const r = String.raw;
const SMOOT = { keywords: [{ category: 'unit', keywords: 'smoot=smt', equals: '67 in' }] };

/** Each row is a source, its text, and any settings. */
function shows(rows) {
  for (const [source, text, settings] of rows) {
    it(`shows ${source} ${settings ? JSON.stringify(settings) : ''} as ${text}`, () => {
      const { text: shown, codes } = outcomeOf(source, settings);
      assert.deepEqual([shown, codes], [text, []]);
    });
  }
}

describe('the rows of tex.jsonl', () => {
  // In the text of a PDF, powers stand on the line and spaces do not count.
  const level = (text) => text.replace(/″/g, '′′').normalize('NFKC').replace(/\s/g, '');
  const lines = readFileSync(new URL('../cases/tex.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  for (const { input, text } of lines.map((line) => JSON.parse(line))) {
    it(input, () => {
      const { text: shown, codes } = outcomeOf(input);
      assert.deepEqual([level(shown), codes], [level(text), []]);
    });
  }
});

describe('siunitx’s numbers', () =>
  shows([
    [r`\num{+.50}`, '0.50'],
    [r`\num{007.}`, '7'],
    [r`\num{1\,000 000{,}5}`, '1 000 000.5'],
    [r`\num{1e0}`, '1'],
    [r`\num{-e+03}`, '−10³'],
    [r`\num{-+3}`, '∓3'],
    [r`\num{1.23 \pm 0.045}`, '1.230(45)'],
    [r`\num{1.2 +- 0.1 e3}`, '1.2(1) × 10³'],
    [r`\num{12.3(1.5)}`, '12.3(15)'],
    [r`\num{1.2(1)(2)}`, '1.2 ± 0.1 ± 0.2'],
    [r`\complexqty{1+j2}{\ohm}`, '(1 + 2j) Ω'],
    [r`\SI{2x3}{\volt}`, '2 V × 3 V'],
    [r`\numlist{1;;2}`, '1 and 2'],
    [r`\ang{-0;1;}`, '−0°1′'],
    [r`\SI 5V`, '5 V'],
    [r`\SI{10}[\$]{\per\kg}`, '$10 kg⁻¹'],
    [r`\qty{}{\metre}`, 'm'],
  ]));

describe('siunitx’s units', () => {
  shows([
    [r`\si{\pH\pm\as\ml\kohm\kWh}`, 'pH pm as mL kΩ kWh'],
    [r`\si{\metre\per\second\tothe{-2}}`, 'm s²'],
    [r`\si{\per\hertz\tothe{1/2}}`, 'Hz^(−1/2)'],
    [r`\si{\kilogram\of{metal}\squared}`, 'kg(metal)²'],
    [r`\si{\kilogram\of{CO_2}\per\km}`, 'kg(CO₂) km⁻¹'],
    [r`\si{\km\per\second\per\mega\parsec}`, 'km s⁻¹ Mpc⁻¹'],
    [r`\si{\GeV\per\clight\squared}`, 'GeV c(0)⁻²'],
    [r`\si{k\ohm.\mu m.\milli M}`, 'kΩ µm mM'],
    [r`\si{J/\left(kg\cdot\celsius\right)}`, 'J/(kg⋅°C)'],
    [r`\si{\frac{W}{m^2.K}}`, 'W/(m² K)'],
    [r`\si{\nano\volt/\sqrt{\hertz}}`, 'nV/√Hz'],
    [r`\si{\litre\per 100\km}`, 'L/100 km'],
    [r`\SI{20}{^\circ C}`, '20 °C'],
    [r`\SI{20}{\degree C}`, '20 °C'],
    [r`\SI{10}{\micro as}`, '10 µas'],
    [r`\SI{3}{wt\%}`, '3 wt%'],
    [r`\SI{3}{years}`, '3 years'],
    [r`\SI{3}{events/s}`, '3 events/s'],
    [r`\qty{5}{\kilo\smoot\per\s}`, '5 ksmt s⁻¹', SMOOT],
    [r`100 \GeV`, '100 GeV'],
    [r`1,500\,\metre\per\second`, '1,500 m s⁻¹'],
    [r`1.5 \times 10^{3}~\si{\kg}`, '1.5 × 10³ kg'],
    [r`\num{1,5}\,\si{\metre}`, '1.5 m'],
    [r`5\,\mathrm{m/s^2}`, '5 m/s²'],
  ]);

  for (const [source, speech] of [
    [r`\qty{3}{\metre\per\second\kilogram}`, '3 meter kilograms per second'],
    [r`\qty{20}{\coulomb}`, '20 coulombs'],
    [r`\qty{8}{\byte\per\bel}`, '8 bytes per bel'],
    [r`\qty{5}{\pm}`, '5 picometers'],
    [r`\qty{2}{M_\odot}`, '2 solar masses'],
    [r`\qty{60}{dB(A)}`, '60 decibels A'],
    [r`\ang{;30;}`, '30 arcminutes'],
    [r`\qty{12345,6}{\km}`, '12345.6 kilometers'],
  ]) {
    it(`speaks ${source}`, () => assert.equal(outcomeOf(source).speech, speech));
  }

  it('speaks a decimal point as the page’s language has it', () =>
    assert.equal(outcomeOf(r`\qty{1,234}{\km}`, { lang: 'de' }).speech, '1,234 Kilometer'));

  it('reports a space that LaTeX drops, where that makes another unit', () => {
    assert.deepEqual(outcomeOf(r`\SI{3}{m s^{-1}}`).codes, ['ambiguous-unit']);
    assert.deepEqual(outcomeOf(r`\SI{3}{N m}`).codes, []);
  });
});

describe('siunitx’s options', () => {
  shows([
    [r`\si[sticky-per]{\metre\per\second\kg}`, 'm s⁻¹ kg⁻¹'],
    [r`\si[per-mode=symbol]{\metre\per\second\kg}`, 'm kg/s'],
    [r`\si[per-mode=symbol]{m.s^{-1}}`, 'm s⁻¹'],
    [r`\si[inter-unit-product=\ensuremath{{}\cdot{}}]{\N\m}`, 'N⋅m'],
    [r`\qty[separate-uncertainty]{1.2(3)e3}{\m}`, '(1.2 ± 0.3) × 10³ m'],
    [r`\num[separate-uncertainty]{1.5 +- 0.25}`, '1.50 ± 0.25'],
    [r`\num[round-mode=uncertainty]{1.5(3)}`, '1.5(3)'],
    [r`\qtyrange[list-units=single]{1}{2}{\m}`, '1 m to 2 m'],
    [r`\num[round-mode=places]{1.2}`, '1.20'],
    [r`\num[round-mode=places, round-precision=1]{1.234(5)}`, '1.234(5)'],
    [r`\num[round-mode=uncertainty, round-precision=1]{1.234(56)}`, '1.23(6)'],
    [r`\num[round-precision=1]{1.25}`, '1.25'],
    [r`\num[round-precision=1]{1.25}`, '1.3', { places: 3 }],
    [r`\num[scientific-notation=engineering]{42000}`, '42.000 × 10³'],
    [r`\qty[prefix-mode=combine-exponent]{1.7e3}{\gram}`, '1.7 kg'],
    [r`\num[output-decimal-marker={,}]{12345.6}`, '12 345,6'],
    [r`\num[group-separator={,}]{12345.6}`, '12,345.6'],
    [r`\num[input-ignore={,}]{1,234}`, '1234'],
    [r`\num[retain-explicit-plus]{+5}`, '+5'],
    [r`\SI[parse-numbers=false]{2^{10}}{\byte}`, '2¹⁰ B'],
    [r`\qtyrange[range-phrase=--, range-units=single]{1}{2}{\m}`, '1–2 m'],
    [r`\qtyrange[range-units=bracket]{1}{2}{\m}`, '(1 to 2) m'],
    [r`\numlist[list-final-separator={, and }]{1;2;3}`, '1, 2, and 3'],
  ]);

  it('reports and ignores any other', () =>
    assert.deepEqual(outcomeOf(r`\qty[detect-all, per-mode=symbol, constructor=1]{3}{\m\per\s}`), {
      text: '3 m/s',
      speech: '3 meters per second',
      codes: ['invalid-setting', 'invalid-setting'],
    }));
});

describe('a page’s settings', () =>
  shows([
    [r`\qty{90}{\km\per\hour}`, '90 km/h', { per: 'solidus' }],
    [r`\qty[per-mode=power]{90}{\km\per\hour}`, '90 km h⁻¹', { per: 'solidus' }],
    [r`\qty{85}{\percent}`, '85%', { percent: 'solid' }],
    [r`\qty{1.2 +- 0.3}{\m}`, '(1.2 ± 0.3) m', { uncertainty: 'separate' }],
    [r`\qtyrange{1}{2}{\m}`, '1–2 m', { rangeUnit: 'single', labels: { range: '–' } }],
    [r`\qtylist{1.5;2}{\m}`, '1,5 m und 2 m', { lang: 'de', method: 'locale' }],
    [r`\qty{3}{\km}`, '3 kilometers', { form: 'long' }],
    [r`\qty{3}{\kilo\metre}`, '3 km', { form: 'typed' }],
  ]));

describe('conversion', () => {
  shows([
    [r`\qty{2,500}{\km}`, '2.500 km (1.553 mi)', { to: 'mi' }],
    [r`\qtyrange{20}{25}{\celsius}`, '20 °C to 25 °C (68 °F to 77 °F)', { system: 'us' }],
    [r`\qtyproduct{1x2}{\m}`, '1 m × 2 m (100 cm × 200 cm)', { to: 'cm' }],
    [r`\qty{5}{\smoot}`, '5 smt (8.5 m)', { ...SMOOT, to: 'm' }],
  ]);

  it('lets \\per hold for one unit', () => {
    const result = typesetUnit(r`\qty{3}{\metre\per\second\kilogram}`);
    assert.equal(toNumber(result, 'g m/s'), 3000);
    assert.equal(toNumber(result, 'm/(s kg)'), NaN);
  });

  it('gives no value where a solidus would say otherwise than \\per', () =>
    assert.equal(toNumber(typesetUnit(r`\qty{3}{m\per s.kg}`), 'm/(s kg)'), NaN));
});

describe('ConTeXt’s commands', () => {
  for (const content of [
    '10 square meter per second',
    'kilo meter per hour',
    '1,234.5 newton meter',
    '5 flurbs',
  ]) {
    it(`reads \\unit{${content}} as its content`, () =>
      assert.deepEqual(outcomeOf(`\\unit{${content}}`), outcomeOf(content)));
  }
  shows([
    [r`\digits{12,345.6}`, '12,345.6'],
    [r`\unit[method=1]{12,345.6 meter}`, '12.345,6 m'],
  ]);
});

describe('TeX that cannot be read', () => {
  for (const [source, message] of [
    [r`\qty{3}{\flurb}`, /“\\flurb” is no macro of a unit/],
    [r`\qty{3}{\metre`, /write \\qty\{number\}\{unit\}/],
    [r`\qty{3}{\metre\per}`, /ends before its unit/],
    [r`\qty{3}{\kilo\kg}`, /two prefixes/],
    [r`\qty{3}{\square\m\cubed}`, /two powers/],
    [r`\qty{3}{J/(kg.K}`, /close it/],
    [r`\num{1,000,000}`, /no number/],
    [r`\numrange{1}{}`, /one end/],
    [r`\ang{1;2;3;4}`, /too many parts/],
    [r`5 \dag`, /may be no unit/],
    [r`\digits{\digits{1}}`, /inside another/],
    [r`\SI{5}mm`, /no whole command/],
    [r`\unit[3]{m}`, /no whole command/],
    [r`\num[exponent-base=2]{1e10}`, /changes the value/],
    [`\\si{${'('.repeat(20)}m${')'.repeat(20)}}`, /nested/],
    [`\\num{${'1'.repeat(1000)}}`, /over 1000 characters/],
  ]) {
    it(`shows ${source.slice(0, 40)} as typed, and reports it`, () => {
      const result = typesetUnit(source, { to: 'ft', places: 1 });
      assert.equal(toText(result), source);
      assert.match(result.diagnostics.map((each) => each.message).join(), message);
      assert.equal(toNumber(result), NaN);
    });
  }

  it('shows the text around a command, and does not convert beside it', () =>
    assert.deepEqual(outcomeOf(r`minus \qty{5}{\celsius}`, { to: '°F' }), {
      text: 'minus 5 °C',
      speech: 'minus 5 degrees Celsius',
      codes: ['unknown-word'],
    }));

  it('reports a word that follows a unit outside a command', () =>
    assert.deepEqual(
      [r`5\text{ ft tall}`, r`\num{5} in a row`].map((source) => outcomeOf(source).codes),
      [['unknown-word'], ['unknown-word']],
    ));

  it('takes numbers but no unit as digits', () => {
    assert.equal(outcomeOf(r`\num{1,5}`, {}, typesetDigits).text, '1.5');
    assert.deepEqual(outcomeOf(r`\qty{1}{m}`, {}, typesetDigits).codes, ['unknown-word']);
  });
});

describe('the core', () => {
  for (const source of [r`\qty{3}{\metre\per\second}`, r`\num{1,234}`, r`100 \GeV`]) {
    it(`shows ${source} as typed, with the cure`, () => {
      const result = core.typesetUnit(source);
      assert.equal(toText(result), source);
      assert.match(result.diagnostics[0].message, /load unit-text\.js/);
    });
  }

  it('still reads TeX’s signs', () =>
    assert.equal(outcomeOf(r`5 \pm 1 \mu m`, {}, core.typesetUnit).text, '5 ± 1 µm'));
});

describe('what formulas have taught the text', () => {
  shows([
    ['0.1 deg^2', '0.1 deg²'],
    ['3 mag per square arcsecond', '3 mag/arcsec²'],
    [r`2 M_\odot`, '2 M⊙'],
    [r`2 R_{\oplus}`, '2 R⊕'],
    ['85%', '85 %', { percent: 'spaced' }],
    ['5%-7%', '5 % – 7 %', { percent: 'spaced' }],
    ['85 %', '85%', { percent: 'solid', method: 'locale', lang: 'de' }],
  ]);

  it('lowers the sign of the Sun', () => {
    assert.match(toMathML(typesetUnit('2 solar mass')), /<msub><mi[^>]*>M<\/mi><mi[^>]*>☉<\/mi><\/msub>/);
    assert.match(toHTML(typesetUnit('2 solar mass')), /M<span style="[^"]*vertical-align:-[^"]*">☉/);
  });

  it('draws the bar of a root in mathematics, and keeps its sign in the text', () => {
    const result = typesetUnit('4 nV/√Hz', { alternative: 'mathematics' });
    assert.match(toMathML(result), /<msqrt><mi[^>]*>Hz<\/mi><\/msqrt>/);
    assert.match(toHTML(result).replace(/<[^>]*>/g, ''), /nV\/√Hz$/);
  });
});
