import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toSpeech, toText, typesetUnit } from 'unit-text/engine';
import { loadPacks } from './support/packs.js';

await loadPacks();

const plain = (text) => text.replace(/\s+/g, ' ');
const asWritten = (source, tag, settings) => typesetUnit(source, { sourceLang: tag, lang: tag, ...settings });
const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n');

/** Each row holds a language, a source, how it is shown in that language, and what it is in English. */
function reads(rows) {
  for (const [tag, source, shown, english] of rows) {
    it(`${tag}: ${source}`, () => {
      const result = asWritten(source, tag);
      assert.equal(messagesOf(result), '');
      assert.equal(plain(toText(result)), shown);
      assert.equal(plain(toSpeech(typesetUnit(source, { sourceLang: tag, method: 'locale' }))), english);
    });
  }
}

/** Each row holds a language, a source, the words that must stand as typed, and part of their message. */
function reports(rows) {
  for (const [tag, source, words, message] of rows) {
    it(`${tag}: ${source}`, () => {
      const result = asWritten(source, tag);
      assert.ok(toText(result).includes(words), toText(result));
      assert.ok(messagesOf(result).includes(`“${words}” ${message}`), messagesOf(result));
    });
  }
}

describe('under source-lang', () => {
  describe('names are read in every case, with their prefixes and powers', () =>
    reads([
      ['de', '15 minuten', '15 min', '15 minutes'],
      ['de', '5 Milliamperestunden', '5 mA⋅h', '5 milliampere hours'],
      ['de', '3 Kubikmillimetern', '3 mm³', '3 cubic millimeters'],
      ['de', '180 Grad C', '180 °C', '180 degrees Celsius'],
      ['es', '5 kilometros cuadrados', '5 km²', '5 square kilometers'],
      ['es', '5 km cuadrados', '5 km²', '5 square kilometers'],
      ['fr', '3 newtons-secondes', '3 N⋅s', '3 newton seconds'],
      ['fr', "3/4 d'heure", '3/4 h', '3/4 hour'],
      ['ru', '100 километрах', '100 км', '100 kilometers'],
      ['ru', '50 кв. м', '50 м²', '50 square meters'],
      ['ro', '47 de microfarazi', '47 µF', '47 microfarads'],
      ['zh', '5000毫安时', '5000 mAh', '5000 milliampere-hours'],
      ['ko', '100제곱미터', '100 m²', '100 square meters'],
    ]));

  describe('symbols and abbreviations are read', () =>
    reads([
      ['de', '1 Std. 30 Min.', '1 h 30 min', '1 hour 30 minutes'],
      ['es', '10 mts', '10 m', '10 meters'],
      ['sv', '2 st', '2 st', '2 pieces'],
      ['cs', '2 ks', '2 ks', '2 pieces'],
      ['hu', '3 db', '3 db', '3 pieces'],
      ['sv', '1 krm', '1 krm', '1 milliliter'],
      ['nl', '200 graden', '200 graden', '200 graden'],
      ['de', '60 qm', '60 qm', '60 square meters'],
      ['de', '2 EL', '2 EL', '2 metric tablespoons'],
      ['fr', '1 c. à s.', '1 c. à s.', '1 metric tablespoon'],
      ['fr', '1h30', '1 h 30 min', '1 hour 30 minutes'],
      ['fr', '2 heures 15', '2 h 15 min', '2 hours 15 minutes'],
      ['fr', '16 Go', '16 Go', '16 gigabytes'],
      ['ru', '4,7 кОм', '4,7 кОм', '4.7 kiloohms'],
      ['ru', '9,8 м/с2', '9,8 м/с²', '9.8 meters per second squared'],
      ['ru', '1800 об/мин', '1800 об/мин', '1800 revolutions per minute'],
      ['ru', '38°С', '38 °C', '38 degrees Celsius'],
      ['ru', '150 л.с.', '150 л.с.', '150 metric horsepower'],
      ['pt', '30 sec', '30 s', '30 seconds'],
      ['nl', '2 long tons', '2 long tons', '2 long tons'],
    ]));

  describe('a word with no international symbol stays, with the rest of its unit', () =>
    reads([
      ['de', '60 Meilen pro Stunde', '60 Meilen pro Stunde', '60 miles per hour'],
      ['de', '5 Quadratmeilen', '5 Quadratmeilen', '5 square miles'],
      ['de', 'Meilen pro Stunde', 'Meilen pro Stunde', 'miles per hour'],
      ['de', '€5 pro Stück', '€5 pro Stück', '5 euros per piece'],
      ['zh', '3年', '3年', '3 years'],
      ['ja', '時速60マイル', '時速60マイル', '60 miles per hour'],
      ['ja', '大さじ1と1/2', '大さじ1 1/2', '1 and 1/2 metric tablespoons'],
      ['ja', '5キロ', '5キロ', '5 キロ'],
    ]));

  describe('joints are read where they fit', () =>
    reads([
      ['es', '5 a 10 A', '5–10 A', '5 to 10 amperes'],
      ['es', '5 A 10 V', '5 A 10 V', '5 amperes 10 volts'],
      ['es', '5 mg al día', '5 mg/d', '5 milligrams per day'],
      ['es', '3 m por 4 m', '3 m × 4 m', '3 meters by 4 meters'],
      ['ru', '5 л на 100 км', '5 л/100 км', '5 liters per 100 kilometers'],
      ['ru', '3 на 4 м', '3 × 4 м', '3 by 4 meters'],
      ['ru', '10х20 см', '10 × 20 см', '10 by 20 centimeters'],
      ['fi', '5 m sekunnissa', '5 m/s', '5 meters per second'],
      ['hu', '5-től 10 km', '5–10 km', '5 to 10 kilometers'],
      ['it', '5e3 m', '5 × 10³ m', '5 times 10 to the power of 3 meters'],
    ]));

  describe('large counts have the language’s size', () =>
    reads([
      ['de', '2 Billionen Tonnen', '2 Billionen t', '2 trillion tonnes'],
      ['fr', '1 billion kg', '1 billion kg', '1 trillion kilograms'],
      ['es', '3 mil millones de años', '3 mil millones de años', '3 billion years'],
      ['es', '5 mil m', '5 mil m', '5 thousand meters'],
      ['fr', '3 millions d’hectares', '3 millions d’hectares', '3 million hectares'],
      ['zh', '3万千瓦', '3万 kW', '3 times 10 to the power of 4 kilowatts'],
      ['ru', '42 млн. га', '42 млн. га', '42 million hectares'],
      ['zh', '5千米', '5 km', '5 kilometers'],
      ['ja', '1万5000メートル', '15000 m', '15000 meters'],
      ['ja', '1億2,000万トン', '120000000 t', '120000000 tonnes'],
    ]));

  describe('words before the number join its unit', () =>
    reads([
      ['ja', '時速100から120km', '100–120 km/h', '100 to 120 kilometers per hour'],
      ['ja', '摂氏-5度', '−5 °C', 'minus 5 degrees Celsius'],
      ['zh', '摄氏20度到30度', '20 °C – 30 °C', '20 degrees Celsius to 30 degrees Celsius'],
      ['zh', '每秒5 m³', '5 m³/s', '5 cubic meters per second'],
      ['ko', '초당 5미터', '5 m/s', '5 meters per second'],
      ['tr', 'yüzde 50', '50%', '50 percent'],
      ['tr', '%50', '%50', '50 percent'],
      ['sw', 'saa 2 dakika 30', '2 h 30 min', '2 hours 30 minutes'],
    ]));

  describe('what is not sure stands as typed, and is reported', () =>
    reports([
      ['de', '2 Pfund', 'Pfund', 'has two meanings'],
      ['sv', '5 mil', 'mil', 'has two meanings'],
      ['pl', '1 cal', 'cal', 'has two meanings'],
      ['es', '10 min a 180 °C', 'a', 'joins quantities of two kinds'],
      ['de', '3 Kilometer Stunde', 'Stunde', 'may multiply or divide'],
      ['ja', '3日分', '分', 'may multiply or divide'],
      ['zh', '35度40分', '分', 'may be an angle or a time'],
      ['zh', '1万5千米', '万', 'stands inside a number'],
      ['zh', '3千到5千米', '千米', 'may start with a count or a prefix'],
      ['zh', '1米8', '8', 'does not fit'],
      ['zh', '5米饭', '米饭', 'is not a known unit'],
      ['ja', '摂氏30', '摂氏', 'has no number'],
      ['tr', '-%10', '-%10', 'is not a known unit'],
    ]));

  it('the result is in the language of the page', () => {
    const settings = { sourceLang: 'ru', method: 'locale' };
    assert.equal(plain(toText(typesetUnit('2,5 кг', { ...settings, form: 'long' }))), '2.5 kilograms');
    assert.equal(plain(toText(typesetUnit('113 км/ч', { ...settings, lang: 'de' }))), '113 km/h');
    assert.equal(plain(toText(typesetUnit('16 Go', { sourceLang: 'fr' }))), '16 GB');
  });

  it('the page’s labels for the language are read, and win over its pack', () => {
    const settings = {
      keywords: [{ category: 'unit', keywords: 'cubit' }],
      labels: { de: { 'cubit-one': 'Elle', 'cubit-other': 'Ellen', 'pound-other': 'Pfund' } },
      form: 'long',
    };
    const english = (source) => plain(toText(typesetUnit(source, { ...settings, sourceLang: 'de' })));
    assert.equal(english('3 Ellen pro Tag'), '3 cubits per day');
    assert.equal(english('2 Pfund'), '2 pounds');
  });

  it('the page’s own keywords win over the pack', () => {
    const keywords = [{ category: 'unit', keywords: 'Zoll=centimeter', symbols: 'EL=liter' }];
    assert.equal(plain(toSpeech(typesetUnit('2 EL', { sourceLang: 'de', keywords }))), '2 liters');
  });

  it('a language with no pack has its marks and the page’s labels', () => {
    const labels = { fo: { 'hour-other': 'tímar' } };
    assert.equal(
      plain(toText(typesetUnit('1.500 tímar', { sourceLang: 'fo', labels, method: 'locale' }))),
      '1,500 h',
    );
  });
});

describe('without source-lang', () => {
  const messageFor = (source, lang) => messagesOf(typesetUnit(source, { lang }));

  it('a word of the page’s language is reported with that language', () => {
    assert.match(messageFor('15 Minuten', 'de'), /source-lang="de"/);
    assert.match(messageFor('15 minuten', 'nl-BE'), /source-lang="nl"/);
    assert.match(messageFor('113 км', 'uk'), /source-lang="uk"/);
    assert.match(messageFor('117公里', 'zh'), /source-lang="zh"/);
  });

  it('a symbol that the page’s language writes for something else is reported, and not converted', () => {
    for (const [lang, source] of [
      ['sv', '2 st'],
      ['sv', '5 mil'],
      ['fr', '90 ch'],
      ['cs', '1 den'],
    ]) {
      const result = typesetUnit(source, { lang, to: 'kg, km' });
      assert.equal(plain(toText(result)), source);
      assert.ok(messagesOf(result).includes(`set source-lang to "${lang}" or "en"`), messagesOf(result));
      assert.equal(messagesOf(typesetUnit(source, { lang, sourceLang: 'en' })), '');
    }
  });

  it('a unit of any loaded pack is reported with its language', () => {
    assert.match(messageFor('3 Quadratzoll', 'en'), /source-lang="de"/);
    for (const word of ['time', 'once', 'stop', 'degrade'])
      assert.doesNotMatch(messageFor(`5 ${word}`, 'en'), /source-lang/);
  });

  it('an English word is blamed on no other language', () => {
    for (const source of ['5 apples', '5 kilo', '3 times', '5 kg die']) {
      assert.doesNotMatch(messageFor(source, 'en'), /source-lang/, source);
    }
  });
});
