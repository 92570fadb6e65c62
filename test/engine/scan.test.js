import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ALL_EXTRAS } from '../../dist/esm/engine/extras/index.js';
import { LOOKALIKES } from '../../dist/esm/engine/extras/prose/lookalikes/index.js';
import { scan } from '../../dist/esm/engine/extras/prose/scan.js';
import { SENSES } from '../../dist/esm/engine/extras/prose/sense.js';
import { LINKS } from '../../dist/esm/engine/extras/prose/twins.js';
import { ENGLISH } from '../../dist/esm/engine/extras/prose/words/english.js';
import { wordsOf } from '../../dist/esm/engine/extras/prose/words/index.js';
import { contextOf } from '../../dist/esm/engine/pipeline/typeset-source.js';
import { proseOf } from '../../scripts/locales/prose.mjs';
import * as examples from '../support/prose-examples.js';

const TAGS = readdirSync(new URL('../../scripts/locales/prose', import.meta.url)).map((file) =>
  file.replace('.mjs', ''),
);
await Promise.all([...TAGS, 'nl', 'ru', 'zh'].map((tag) => import(`unit-text/locales/${tag}`)));

const contextFor = (sourceLang, subject) =>
  contextOf({ sourceLang, subject, system: 'other' }, ALL_EXTRAS).context;

const OPENING = /^(?:([a-z]{5,})(?:, )?)?([a-z]{2}(?:-[A-Z]{2})?)?: /;

/** An example's text and settings, without what is expected of it. */
function readExample(example, language) {
  const [opening = '', subject, tag = language] = OPENING.exec(example) ?? [];
  const [expected, label] = example.slice(opening.length).split(' ◂ ');
  const known = [];
  let text = '';
  for (const [index, piece] of expected
    .replace(/\|[^⟧}]*|[⟦⟧]/g, '')
    .split(/[{}]/)
    .entries()) {
    if (index % 2 === 1) known.push({ start: text.length, end: text.length + piece.length });
    text += piece;
  }
  return { expected, text, known, label, context: contextFor(tag === 'en' ? 'en-US' : tag, subject) };
}

function annotate({ text, known, label, context }) {
  let result = '';
  let position = 0;
  for (const { start, end, source, mark, sense, isHedged, twins } of scan(text, context, { known, label })) {
    const notes = [text.slice(start, end)];
    if (mark === 'after') notes.push(source.replace(/\s+/g, ' '));
    if (sense !== 'reading') notes.push(sense);
    if (isHedged) notes.push('about');
    if (twins.length > 0) notes.push('twin');
    result +=
      text.slice(position, start) + (mark === 'known' ? `{${notes.join('|')}}` : `⟦${notes.join('|')}⟧`);
    position = end;
  }
  return result + text.slice(position);
}

for (const [kind, records] of Object.entries({ LOOKALIKES, SENSES, LINKS })) {
  describe(kind, () => {
    it('have an example each', () => assert.deepEqual(Object.keys(examples[kind]), Object.keys(records)));

    for (const [name, sentence] of Object.entries(examples[kind])) {
      it(`${name} alone decides “${sentence}”`, (test) => {
        const example = readExample(sentence, 'en');
        assert.equal(annotate(example), example.expected);
        const record = records[name];
        test.after(() => (records[name] = record));
        records[name] = { when: () => false, between: () => '(?!)' };
        assert.notEqual(annotate(example), example.expected);
      });
    }
  });
}

for (const tag of ['en', ...TAGS]) {
  describe(`the words of ${tag}`, () => {
    const own = examples.LANGUAGES[tag].map((sentence) => readExample(sentence, tag));
    for (const example of own) it(example.expected, () => assert.equal(annotate(example), example.expected));

    it('have no list that decides no example', (test) => {
      const ofRecords = [examples.LOOKALIKES, examples.SENSES, examples.LINKS].flatMap(Object.values);
      const all = [...own, ...ofRecords.map((sentence) => readExample(sentence, 'en'))];
      const words = wordsOf(contextFor(tag));
      const inLanguage = all.filter(({ context }) => wordsOf(context) === words);
      const { lists } = words;
      test.after(() => (words.lists = lists));
      const idle = Object.entries(tag === 'en' ? ENGLISH : proseOf(tag)).filter(([name, list]) => {
        if (!(name in lists)) return !['numbers', 'multipliers'].includes(name);
        words.lists = { ...lists, [name]: lists[name].filter((word) => !list.includes(word)) };
        return list.length > 0 && inLanguage.every((example) => annotate(example) === example.expected);
      });
      assert.deepEqual(
        idle.map(([name]) => name),
        [],
      );
    });
  });
}

describe('a number under a label', () => {
  for (const [label, sentence] of [
    ['Range (mi)', '⟦240|240 mi⟧'],
    ['Hatchback\nSeat height (in.)', '⟦31.5|31.5 in⟧'],
    ['Size (in)', '⟦12 x 14|12 x 14 in⟧'],
    ['Height (m)', '⟦1,200|1,200 m⟧'],
    ['Temperature rise (°C)', '⟦20|20 °C|change⟧'],
    ['Weight, kg', '⟦12|12 kg⟧'],
    ['Weight lbs', '⟦150|150 lbs⟧'],
    ['Weight per ft', '3'],
    ['Length of foot', '9'],
    ['Length (L)', '70'],
    ['Price in pounds', '20'],
    ['Depth', '⟦14 in⟧'],
    ['Population (m)', '12'],
    ['Losses (L)', '5'],
    ['Price (lb)', '20'],
    ['Sales (in millions)', '15'],
    ['Range (mi)', 'up to 240 in all'],
  ]) {
    it(`${JSON.stringify(label)}: ${sentence}`, () =>
      assert.equal(annotate({ ...readExample(sentence, 'en'), label }), sentence));
  }
});
