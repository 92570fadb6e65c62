import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { toSpeech, toText, typesetUnit } from 'unit-text/engine';
import { loadPacks, TAGS } from './support/packs.js';

const dist = (path) => new URL(`../../dist/${path}`, import.meta.url);
const PACKS = Symbol.for('unit-text.locales');

const modules = await loadPacks();

const text = (source, settings) => toText(typesetUnit(source, settings)).replace(/\s/g, ' ');
const long = (source, lang, settings) => text(source, { form: 'long', lang, ...settings });

/** Runs `check` with only these packs, loaded as classic scripts in this order. */
function withPacks(tags, check) {
  const page = {};
  for (const tag of tags) runInNewContext(readFileSync(dist(`locales/${tag}.js`), 'utf8'), page);
  const all = globalThis[PACKS];
  globalThis[PACKS] = runInNewContext(`globalThis[Symbol.for('unit-text.locales')]`, page);
  try {
    check();
  } finally {
    globalThis[PACKS] = all;
  }
}

function table(rows, settings) {
  for (const [lang, source, expected] of rows) {
    it(`${lang}: ${source}`, () => assert.equal(text(source, { lang, ...settings }), expected));
  }
}

describe('the pack files', () => {
  it('cover 40 languages and British English', () => {
    assert.ok(new Set(TAGS.map((tag) => tag.split('-')[0])).size > 40);
    assert.ok(TAGS.includes('en-GB'));
  });

  for (const folder of ['locales', 'esm/locales']) {
    it(`in ${folder} are at most 16,000 bytes gzipped, and carry the licence`, () => {
      assert.match(readFileSync(dist(`${folder}/LICENSE`), 'utf8'), /^UNICODE LICENSE V3/);
      for (const tag of TAGS) {
        const code = readFileSync(dist(`${folder}/${tag}.js`));
        assert.ok(gzipSync(code).length <= 16000, tag);
        assert.match(code.toString('utf8', 0, 200), /Unicode, Inc\..*Unicode-3\.0/, tag);
      }
    });
  }

  it('say that they are UTF-8, and hold the same labels as script and as module', () => {
    for (const tag of TAGS) {
      assert.equal(readFileSync(dist(`locales/${tag}.js`), 'utf8')[0], '\ufeff', tag);
      withPacks([tag], () => assert.deepEqual({ ...globalThis[PACKS][tag.toLowerCase()] }, modules[tag]));
    }
  });

  it('have only keys that can be attributes, and no empty label', () => {
    for (const [key, label] of Object.values(modules).flatMap(Object.entries)) {
      assert.match(key, /^[a-z]+(?:-[a-z]+){0,2}$/);
      assert.doesNotMatch(label, /^\s*$|undefined/, key);
    }
  });

  it('stay out of the main script', () => {
    assert.doesNotMatch(readFileSync(dist('unit-text.js'), 'utf8'), /Stunde|метр|litres/);
  });
});

describe('long names', () => {
  const LONG = { form: 'long' };

  describe('take prefixes', () =>
    table(
      [
        ['de', '5 kWh', '5 Kilowattstunden'],
        ['de', '47 uF', '47 Mikrofarad'],
        ['de', '1 GWh', '1 Gigawattstunde'],
        ['pt', '47 uF', '47 microfarads'],
        ['ro', '47 uF', '47 de microfarazi'],
        ['nl', '2 Mt', '2 metrische megaton'],
        ['sw', '47 uF', 'mikrofarad 47'],
        ['zh-TW', '47 uF', '47 微法拉'],
        ['lt', '5 PB', '5 petabaitai'],
      ],
      LONG,
    ));

  describe('agree in gender, number and case', () =>
    table(
      [
        ['fr', '2 mm2', '2 millimètres carrés'],
        ['fr', '2 s2', '2 secondes carrées'],
        ['fr', '3 N s', '3 newtons-secondes'],
        ['de', '2 s2', '2 Quadratsekunden'],
        ['ro', '2 mm2', '2 milimetri pătrați'],
        ['pl', '1 mm3', '1 milimetr sześcienny'],
        ['pl', '5 g/t', '5 gramów na tonę'],
        ['ru', '21 kg/s2', '21 килограмм на квадратную секунду'],
        ['ru', '5 L/100 km', '5 литров на 100 километров'],
        ['ru', '1.5 h', '1.5 часа'],
        ['ru', '100000000000000000000001 h', '100000000000000000000001 час'],
        ['ru', '1-5 h', '1–5 часов'],
        ['de', '1.0 h', '1.0 Stunden'],
      ],
      LONG,
    ));

  describe('tell apart the units that CLDR or everyday speech runs together', () =>
    table(
      [
        ['de', '5 metric horsepower', '5 Pferdestärken'],
        ['de', '5 hp', '5 hp'],
        ['ru', '5 arcminutes', '5 минут дуги'],
        ['ru', '5 US gallons', '5 амер. галлонов'],
        ['fr', '5 imperial gallons', '5 gallons impériaux'],
        ['es', '5 short tons', '5 toneladas cortas'],
      ],
      LONG,
    ));

  describe('agree with a range as a whole', () =>
    table(
      [
        ['es', '0-1 h', '0–1 horas'],
        ['de', '0-1 h', '0–1 Stunde'],
        ['fr', '0-1 h', '0–1 heure'],
        ['fr', '1-2 h', '1–2 heures'],
        ['ru', '1-21 h', '1–21 час'],
        ['ru', '5-2 h', '5–2 часа'],
      ],
      LONG,
    ));

  describe('agree with a fraction, and not with its denominator', () =>
    table(
      [
        ['de', '1/2 h', '1/2 Stunde'],
        ['de', '½ h', '½ Stunde'],
        ['de', '1 1/2 h', '1 1/2 Stunden'],
        ['fr', '1 1/2 h', '1 1/2 heure'],
        ['fr', '3 1/2 h', '3 1/2 heures'],
        ['es', '3/4 h', '3/4 hora'],
        ['fr', '1/2 h', '1/2 heure'],
        ['ru', '1/5 h', '1/5 часа'],
        ['ru', '2 1/8 h', '2 1/8 часа'],
        ['cs', '1/2 h', '1/2 hodiny'],
        ['ru', '120/80 mm', '120/80 миллиметров'],
      ],
      LONG,
    ));

  describe('keep the number beside its own unit', () =>
    table(
      [
        ['ko', '5 g/s', '초당 5그램'],
        ['ko', '100 Mbps', '초당 100메가비트'],
        ['zh', '2 mol/m3', '每立方米2摩尔'],
        ['ja', '20 °C', '摂氏 20 度'],
        ['tr', '50%', 'yüzde 50'],
        ['de', '5 /s', '5 pro Sekunde'],
      ],
      LONG,
    ));

  describe('keep the digits where CLDR has a word for them', () =>
    table(
      [
        ['ar', '1 m', '1 متر'],
        ['ar', '2 h', '2 ساعة'],
        ['ar', '3 h', '3 ساعات'],
        ['he', '1°', '1 מעלה'],
        ['he', '2 h', '2 שעות'],
      ],
      LONG,
    ));

  describe('give way to the symbol where CLDR has no name, or one for another unit', () =>
    table(
      [
        ['de', '5 dBm', '5 dBm'],
        ['de', '5 m4', '5 m⁴'],
        ['de', '5 mol/Eq', '5 mol/Eq'],
        ['tr', '47 uF', '47 µF'],
        ['de', '20 dec', '20 dec'],
        ['de', '20 V/decade', '20 V/decade'],
        ['de', '5 ton', '5 ton'],
        ['de', '5 pt', '5 pt'],
        ['ru', '5 gal', '5 gal'],
      ],
      LONG,
    ));

  describe('are British in the regions that spell so', () =>
    table(
      [
        ['en-GB', '2 mg/mm3', '2 milligrams per cubic millimetre'],
        ['en-GB', '120 mmHg', '120 millimetres of mercury'],
        ['en-GB', '47 uF', '47 microfarads'],
        ['en-AU', '1 hL', '1 hectolitre'],
        ['en-US', '1 hL', '1 hectoliter'],
      ],
      LONG,
    ));

  it('are what is heard, whatever is shown', () => {
    assert.equal(toSpeech(typesetUnit('90 km/h', { lang: 'ru' })), '90 километров в час');
  });
});

describe('symbols', () =>
  table([
    ['ru', '5 MB', '5 МБ'],
    ['ru', '5 Mb/s', '5 Мбит/с'],
    ['ru', '5 Mb', '5 Mb'],
    ['ru', '5 mW', '5 мВт'],
    ['ru', '5 MW', '5 МВт'],
    ['ru', '47 uF', '47 мкФ'],
    ['ru', '5 kWh', '5 кВт⋅ч'],
    ['ru', '5 g kWh-1', '5 г⋅(кВт⋅ч)⁻¹'],
    ['ru', '5 rpm', '5 об/мин'],
    ['ru', '5 Nm/rpm', '5 Н⋅м/(об/мин)'],
    ['ru', '5 kyr', '5 kyr'],
    ['ru', '5 hp', '5 hp'],
    ['ru', '20 °C', '20 °C'],
    ['uk', '90 km/h', '90 км/год'],
    ['kk', '5 mH', '5 мГн'],
    ['bg', '90 km/h', '90 km/h'],
    ['de', '5 L', '5 L'],
    ['ar', '90 km/h', '90 km/h'],
  ]));

describe('lists and ranges', () => {
  table([
    ['de', '1, 2 and 3 m', '1, 2 und 3 m'],
    ['ja', '1 or 2 m', '1または2 m'],
    ['fr', '-5 to -3 °C', '−5 – −3 °C'],
    ['ja', '-5 to -3 °C', '−5 ～ −3 °C'],
    ['en-GB', '-5 to -3 °C', '−5 to −3 °C'],
  ]);

  it('have no English word and no hyphen between signed ends, in any pack', () => {
    for (const lang of TAGS.filter((tag) => tag !== 'en-GB')) {
      assert.match(text('-5 to -3 °C', { lang }), /^−5 [–~～] −3 °C$/, lang);
    }
  });
});

describe('a language tag', () => {
  it('in the language setting shuts out the pack of the page', () => {
    assert.equal(text('5 km', { lang: 'ru', language: 'de' }), '5 km');
    assert.equal(long('5 km', 'ru', { language: 'en' }), '5 kilometers');
  });

  it('never reaches a pack in another script', () =>
    withPacks(['zh', 'sr'], () => {
      assert.equal(long('5 h', 'zh-CN'), '5小时');
      assert.equal(long('5 h', 'sr-RS'), '5 сати');
      for (const lang of ['zh-TW', 'zh-HK', 'zh-Hant', 'zh-Hant-TW', 'sr-Latn', 'sr-Latn-RS', 'sr-ME']) {
        assert.equal(long('1 and 5 h', lang), '1 and 5 h', lang);
      }
    }));

  it('gets no pack of its language in a script that it does not use', () => {
    for (const lang of ['ru-Latn', 'uk-Latn-UA', 'ja-Latn', 'hi-Latn', 'de-Cyrl']) {
      assert.equal(long('5 km', lang), '5 km', lang);
    }
    assert.equal(text('5 km', { lang: 'ru-Cyrl-RU' }), '5 км');
  });

  it('may have a withdrawn code', () => {
    assert.equal(long('5 h', 'iw-IL'), '5 שעות');
    assert.equal(long('5 h', 'in'), '5 jam');
  });

  it('finds its own pack, in either order of loading', () => {
    const tags = ['zh', 'zh-Hant', 'zh-HK', 'sr', 'sr-Latn', 'pt', 'pt-PT', 'nb'];
    for (const order of [tags, [...tags].reverse()]) {
      withPacks(order, () => {
        assert.equal(long('5 m', 'zh-TW'), '5 公尺');
        assert.equal(long('5 m', 'zh-Hant-HK'), '5 米');
        assert.equal(long('5 byte', 'zh-TW'), '5 B');
        assert.equal(long('5 h', 'sr-ME'), '5 sati');
        assert.equal(long('5 km', 'pt-BR'), '5 quilômetros');
        assert.equal(long('5 km', 'pt-AO'), '5 quilómetros');
        assert.equal(long('5 h', 'no'), '5 timer');
      });
    }
  });
});

describe('the author’s labels', () => {
  it('win over a pack, in every plural and under prefixes', () => {
    const labels = { ru: { 'gram-other': 'граммов', meter: 'метр.' } };
    assert.equal(long('5 kg', 'ru', { labels }), '5 килограммов');
    assert.equal(text('5 m/s', { lang: 'ru', labels }), '5 метр./с');
  });

  it('name a registered unit, which then composes', () => {
    const settings = {
      keywords: [{ category: 'unit', keywords: 'blorp' }],
      labels: { pl: { 'blorp-one': 'smut', 'blorp-few': 'smuty', 'blorp-other': 'smutów' } },
    };
    assert.equal(long('1 blorp', 'pl', settings), '1 smut');
    assert.equal(long('3 kilo blorp per second', 'pl', settings), '3 kilosmuty na sekundę');
    assert.equal(long('5 blorp', 'pl', settings), '5 smutów');
    assert.equal(long('5 blorp', 'de', settings), '5 blorp');
  });

  it('can start from a pack’s default export', () => {
    const labels = { gsw: { ...modules.de, 'hour-other': 'Stunde' } };
    assert.equal(long('5 h/km', 'gsw', { labels }), '5 Stunde pro Kilometer');
  });
});
