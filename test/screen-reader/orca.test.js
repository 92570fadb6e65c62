// Reads one page line by line with Orca. UNIT_TEXT_SCRIPT names another build of the script to try.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { toHTML, typesetUnit } from 'unit-text/engine';
import { root } from '../../scripts/project.mjs';
import { BROWSERS } from './support/browsers.js';
import { Desktop } from './support/desktop.js';
import { Orca } from './support/orca.js';

const SCRIPTS = [
  process.env.UNIT_TEXT_SCRIPT ?? join(root, 'dist/unit-text.js'),
  join(root, 'dist/locales/de.js'),
];

const quantity = (source, attributes = '') => `<unit-text ${attributes}>${source}</unit-text>`;
const written = (source) => toHTML(typesetUnit(source));

/**
 * Each is one line, after any `headers`, except in the browser that it `isSplitIn`. Its `braille` is its `speech`
 * unless given. Orca brailles any formula as “math”.
 */
const LINES = {
  'in running text': {
    markup: `<p>Take ${quantity('5 mg')} daily</p>`,
    speech: 'Take 5 milligrams daily',
  },
  'between punctuation': {
    markup: `<p>One dose (${quantity('5 mg')}), or ${quantity('1 g')}, at most</p>`,
    speech: 'One dose (5 milligrams), or 1 gram, at most',
  },
  'alone in a paragraph': {
    markup: `<p>${quantity('9.81 m/s2')}</p>`,
    speech: '9.81 meters per second squared',
  },
  'in a heading': {
    markup: `<h2>Up ${quantity('1 m2')} now</h2>`,
    speech: 'Up 1 square meter now heading level 2',
    braille: 'Up 1 square meter now h2',
  },
  'as a link': {
    markup: `<p>Buy <a href="#">${quantity('2 kg')}</a> now</p>`,
    speech: 'Buy 2 kilograms link now',
    braille: 'Buy 2 kilograms now',
    isSplitIn: 'Firefox',
  },
  'in a cell': {
    markup: `<table><tr><th>Dose<tr><td>${quantity('12.5 mg', 'columns="decimal"')}</table>`,
    headers: 1,
    speech: '12.5 milligrams',
  },
  'as MathML': {
    markup: `<p>It is ${quantity('5 m/s2', 'alternative="mathematics"')} here</p>`,
    speech: 'It is 5 meters per second squared here',
  },
  'inside a formula': {
    markup: `<p>So <math><mn>2</mn><mo>=</mo><mtext>${quantity('5 m/s')}</mtext></math> here</p>`,
    speech: 'So 2 equals 5 meters per second here',
    braille: 'So math here',
  },
  'with no unit': {
    markup: '<p>About <digit-text>1.5e-3</digit-text> of it</p>',
    speech: 'About 1.5 times 10 to the power of minus 3 of it',
  },
  'as a list': {
    markup: `<p>Cut ${quantity('1 m, 2 m and 3 m')} off</p>`,
    speech: 'Cut 1 meter, 2 meters and 3 meters off',
  },
  'as a stacked fraction': {
    markup: `<p>Just ${quantity('5 J/K', 'per="fraction"')} more</p>`,
    speech: 'Just 5 joules per kelvin more',
  },
  'in the language of the page': {
    markup: `<p lang="de">Noch ${quantity('5 km')} weit</p>`,
    speech: 'Noch 5 Kilometer weit',
    languages: ['de'],
  },
  'in the language of its setting': {
    markup: `<p>Go ${quantity('5 km', 'language="de"')} on</p>`,
    speech: 'Go 5 Kilometer on',
    languages: ['en', 'de', 'en'],
  },
  'over pre-rendered content': {
    markup: `<p>Add ${quantity(written('3 m2'), 'value="3 m2"')} more</p>`,
    speech: 'Add 3 square meters more',
  },
  'that was found': {
    markup: '<units-find><p>Spread 500 g over 2 m<sup>2</sup>, at most</p></units-find>',
    speech: 'Spread 500 grams over 2 square meters, at most',
  },
  'that was found, with signs of its own and a result': {
    markup: '<units-find system="us"><p>Cut 10-20 cm off</p></units-find>',
    speech: 'Cut 10 to 20 centimeters (3.9 to 7.9 inches) off',
  },
  'whose content has markup': {
    markup: `<p>Lay ${quantity('<b>5</b> m<sup>2</sup>')} down</p>`,
    speech: 'Lay 5 square meters down',
  },
  'from toHTML': {
    markup: `<p>It is ${written('1e5 N/m2')} here</p>`,
    speech: 'It is 1 × 10^5 N/m² here',
  },
};

// A line between the cases keeps one that is lost from shifting all the others.
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Quantities</title>
  ${SCRIPTS.map((path) => `<script src="${pathToFileURL(resolve(path))}"></script>`).join('')}
  <p>Start</p>
  ${Object.values(LINES)
    .map(({ markup }) => `${markup}<p>Next</p>`)
    .join('')}
  <units-switch systems="none metric"></units-switch>
  <p aria-live="polite"></p>
  <script>
    addEventListener('keydown', ({ key }) => {
      const region = document.querySelector('[aria-live]');
      if (key === 'F8') region.innerHTML = '${quantity('1 kg')}';
      if (key === 'F4') region.firstChild.value = '2 kg';
    });
  </script>`;

/** Orca ends an utterance with a full stop. */
const phraseOf = (utterances) => utterances.map((text) => text.replace(/\.$/, '')).join(' ');

/** What Orca puts out for each line before the next “Next”. */
async function readCase(orca) {
  const lines = [];
  for (let count = 0; count < 10; count++) {
    const line = await orca.command('Down');
    if (line.braille.at(-1) === 'Next') return lines;
    lines.push(line);
  }
  throw new Error(`Orca lost its place, after ${JSON.stringify(lines)}`);
}

for (const [name, openPage] of Object.entries(BROWSERS)) {
  describe(`Orca in ${name}`, () => {
    const heard = new Map();
    let desktop;
    let orca;

    before(async () => {
      desktop = new Desktop();
      orca = new Orca(desktop);
      await desktop.open();
      await orca.start();
      desktop.write('page.html', PAGE);
      const url = pathToFileURL(join(desktop.home, 'page.html')).href;
      await orca.after(() => openPage(desktop, url), /SPEECH OUTPUT: 'Start/);
      for (const where of Object.keys(LINES)) heard.set(where, await readCase(orca));
    });
    after(() => desktop.close());

    for (const [where, { speech, braille = speech, languages, headers = 0, isSplitIn }] of Object.entries(
      LINES,
    )) {
      it(`speaks and brailles a quantity ${where}`, () => {
        const lines = heard.get(where).slice(headers);
        assert.equal(phraseOf(lines.flatMap((line) => line.speech)), speech);
        assert.equal(lines.map((line) => line.braille.at(-1)).join(' '), braille);
        if (name !== isSplitIn) assert.equal(lines.length, 1);
        if (languages) assert.deepEqual(lines[0].languages, languages);
      });
    }

    it('names the switch and its buttons, which the keyboard works', async () => {
      for (const [key, phrase] of [
        ['Tab', 'Units panel As written not selected radio button'],
        // Orca keeps the arrow keys for reading, and has a key for the next radio button.
        ['r', 'Metric not selected radio button'],
        ['space', 'selected'],
      ]) {
        const { speech } = await orca.after(() => desktop.press(key), /^[^]*SPEECH OUTPUT: .*selected.*\n/);
        assert.equal(phraseOf(speech), phrase);
      }
    });

    it('announces a quantity that enters a live region, and its change', async () => {
      for (const [key, phrase] of [
        ['F8', '1 kilogram'],
        ['F4', '2 kilograms'],
      ]) {
        const { speech, braille } = await orca.after(
          () => desktop.press(key),
          /^[^]*BRAILLE LINE: .*kilogram.*'/,
        );
        assert.deepEqual(speech, [phrase]);
        assert.equal(braille.at(-1), phrase);
      }
    });
  });
}
