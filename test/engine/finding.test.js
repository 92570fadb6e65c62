import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findQuantities } from 'unit-text/engine';
import { ENTRIES, vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';
import { check, outcomeOf } from './support/check.js';
import { anySource, fragment, wellFormed } from './support/sources.js';

const TAGS = ['de', 'es', 'fr', 'ja', 'pt', 'ru', 'zh'];
await Promise.all(TAGS.map((tag) => import(`unit-text/locales/${tag}`)));

const inLanguage = (lang) => ({ lang, sourceLang: lang });

const marksOf = (text, settings) =>
  findQuantities(text, settings).map(({ start, end }) => text.slice(start, end));

/** Each text has what is to be found in ⟦ and ⟧. */
function finds(texts, settings) {
  for (const marked of texts) {
    it(marked, () => {
      const expected = [...marked.matchAll(/⟦(.*?)⟧/gs)].map(([, mark]) => mark);
      assert.deepEqual(marksOf(marked.replace(/[⟦⟧]/g, ''), settings), expected);
    });
  }
}

describe('the rows of prose.jsonl', () => {
  const lines = readFileSync(new URL('../cases/prose.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  for (const { kind, text, lang, marks, may = [] } of lines.map((line) => JSON.parse(line))) {
    it(`${kind}: ${text}`, () => {
      const found = marksOf(text, inLanguage(lang)).filter((mark) => !may.includes(mark));
      assert.deepEqual(found, marks);
    });
  }
});

describe('where a quantity starts', () =>
  finds([
    'From ⟦−5 °C⟧ to ⟦+3 °C⟧, or ⟦-3°C⟧—cold—⟦5 km⟧ away',
    'A gap (⟦.5 mm⟧) of ⟦±0.2 mm⟧, <⟦5 kg⟧ at T=⟦300 K⟧.',
    'Flour - ⟦200 g⟧\n- ⟦100 g⟧ sugar',
    'Between ⟦5 and 10 km⟧, or ⟦5, 10 and 20 km⟧',
    'On May 23 - ⟦15 km⟧. It fell in 2010 to ⟦35 km⟧, from ⟦1500 to 2000 m⟧.',
    'Take 2 ⟦14-ounce⟧ cans and ⟦1 1/2 lb⟧ of beef',
    'Serves 4\n⟦2 kg⟧ potatoes',
  ]));

describe('where a quantity ends', () => {
  finds([
    '⟦60 miles an hour⟧, but ⟦5 km⟧ a year ago and ⟦2 kg⟧ per person',
    '⟦5 mg/kg/day⟧, ⟦8 L/100 km⟧, ⟦3 m s−1⟧, ⟦5 N m⟧ and ⟦5 kilowatt hours⟧',
    '⟦5 square miles⟧ are not ⟦5 miles⟧ square. Add ⟦1 lb⟧ cubed beef.',
    'A ⟦5 mg⟧ dose, a ⟦3 kg⟧ stone, ⟦5 kg⟧ (approx), ⟦10 km⟧ N of town, a ⟦5 kW⟧ PV roof',
    '⟦5 kg CO2/kWh⟧ in ⟦0.1 M⟧ NaCl',
    'A ⟦100 g⟧ bar at 3GSM. It takes ⟦60 W⟧. The rest is ⟦1 lb⟧ + ⟦2 oz⟧\n* ⟦5 cm⟧ of tape',
    'A ⟦10-inch⟧-wide, ⟦9-by-13-inch⟧ tin',
    '⟦5\'11"⟧, ⟦11 st 4 lb⟧, ⟦40°26′46″N⟧, ⟦100 Ω ± 5%⟧, ⟦2 m × 3 m⟧ and ⟦200g/7oz⟧',
    'It rose ⟦4 km⟧ to ⟦7 km⟧, over ⟦5 km–10 km⟧.',
    '⟦5 m²⟧ and ⟦1.5 × 10⁻³ mol/L⟧ over ⟦5\n    km⟧',
  ]);
  finds(['Add ⟦2 oz.⟧ oil to ⟦3 oz⟧. Then wait.'], { form: 'typed' });
});

describe('what is no physical measure', () =>
  finds([
    '$5/kg, 15%, 25 minutes, 300 people, 27 EU states, 1908 Mt Vernon, 401(K) 2012, the 7100v, 100m units. A bill, 2 cups, 350F and 9"',
  ]));

describe('a subject', () => {
  finds(['A ⟦17"⟧ screen, ⟦20\' x 40\'⟧, at ⟦65 F⟧; seats 14C and 14F; "Platform 9"'], {
    subject: 'everyday',
  });
  finds(['⟦350F⟧ or ⟦180C/160C⟧ fan, ⟦2 cups⟧, ⟦2 T⟧, ⟦1 t⟧, ⟦2c⟧, ⟦2g⟧, ⟦2 pounds⟧; time: 50 m; 2 TB oil'], {
    subject: 'cooking',
    sourceLang: 'en-GB',
  });
  finds(['⟦999 mb⟧ and ⟦45 kt⟧ within ⟦120 nm⟧'], { subject: 'weather' });
  finds(['A ⟦3m⟧ beam on ⟦16"⟧ centers'], { subject: 'building' });
  finds(['A fever of ⟦102F⟧'], { subject: 'medicine' });
  finds(['⟦1 M⟧ sodium chloride at ⟦6.6 T⟧, dated by 14C'], { subject: 'science' });
});

describe('another language', () => {
  finds(['⟦4,5 km⟧, ⟦80 km/h⟧, nicht 3 Meter, 5 ft oder 1.500 km'], { lang: 'de' });
  finds(['⟦5 bis 10 km⟧, ⟦1.500 km⟧, ⟦80 Kilometer pro Stunde⟧, nicht 5 ft'], inLanguage('de'));
  finds(['Højst 80 km/t'], { lang: 'da' });
  finds(['Remíza 2-2 s Plzní'], { lang: 'cs' });
  finds(['El 20 de julio, ⟦110 millones de metros cúbicos⟧'], inLanguage('es'));
  finds(['Il mesure ⟦1,98 m⟧ pour ⟦98 kg⟧.', 'À ⟦620 km⟧ au sud, de 16 à 10 au golf'], inLanguage('fr'));
  finds(['В 19-м веке, за 18 игр, за 5 т. р., в 2000 г. — ⟦5 м⟧'], inLanguage('ru'));
  finds(['⟦時速60キロメートル⟧で走る。⟦6フィート6インチ⟧の彼は⟦-5℃⟧でも3度勝った。'], inLanguage('ja'));
  finds(['⟦5米⟧长，花了31亿欧元'], inLanguage('zh'));
});

describe('findQuantities', () => {
  it('has no spelling listed as safe that is not of its unit', () => {
    const vocabulary = vocabularyFor([]);
    for (const { name, prose } of ENTRIES.filter((entry) => Array.isArray(entry.prose))) {
      const strangers = prose.filter((spelling) => vocabulary.findUnit(spelling)?.unit.name !== name);
      assert.deepEqual(strangers, [], name);
    }
  });

  it('finds nothing in what is no text, and passes over a bad setting', () => {
    for (const text of [undefined, null, {}, 5]) assert.deepEqual(findQuantities(text), []);
    assert.deepEqual(findQuantities('a 5 km walk', { subject: 'knitting' }), [{ start: 2, end: 6 }]);
  });

  it('reads text of any length', () => {
    assert.equal(findQuantities('He ran 5 km in the rain. '.repeat(2000)).length, 2000);
    for (const piece of ['1', '1 ', '1, ', '1 m(', '((1', '5 m/', '1-', '½']) {
      const text = `${piece.repeat(600)} and then 5 km`;
      assert.equal(marksOf(text).at(-1), '5 km', piece);
    }
  });

  const word = fc.constantFrom(
    'He ran',
    'in the',
    'of',
    'and',
    'table',
    '(',
    ').',
    ',',
    '\n',
    '5 km',
    '2 oz.',
  );
  const prose = fc
    .array(fc.oneof(word, word, wellFormed, fragment, anySource), { maxLength: 8 })
    .map((pieces) => pieces.join(' '));
  const settings = fc.record({
    form: fc.constantFrom(undefined, 'typed'),
    subject: fc.constantFrom(undefined, 'cooking', 'weather', 'science'),
    lang: fc.constantFrom(undefined, 'de', 'ja'),
    sourceLang: fc.constantFrom(undefined, 'en-US', 'de', 'ja'),
  });

  it('gives spans that are in order, apart and in bounds, and that read clean', () => {
    let count = 0;
    check(prose, settings, (text, given) => {
      let position = 0;
      for (const { start, end } of findQuantities(text, given)) {
        assert.ok(position <= start && start < end && end <= text.length);
        const mark = text.slice(start, end);
        assert.equal(mark, mark.trim());
        assert.deepEqual(outcomeOf(mark, given).codes, [], mark);
        position = end;
        count++;
      }
    });
    assert.ok(count > 50);
  });
});
