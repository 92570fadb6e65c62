import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runCommand } from '../support/command.js';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

const CASES = new URL('../cases/', import.meta.url);
const PACKS = readdirSync(new URL('../../dist/locales/', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length));
const CHARSET = '<meta charset="utf-8">';
const WHATEVER =
  '<units-labels lang="whatever" meter="retem" second="dnoces" kilo="olik" solidus=" rep "></units-labels>';

const escape = (text) => String(text).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const attributesOf = (record) =>
  Object.entries(record)
    .map(([name, value]) => ` ${name}="${escape(value)}"`)
    .join('');

const lineOf = ({ element = 'unit-text', input, settings = {}, lang = 'en', markup }) =>
  `<p lang="${lang}"><${element}${attributesOf(settings)}>${markup ? input : escape(input)}</${element}></p>`;

/** One row to a line, from the second on. Labels hold for a whole page, so rows that have any get their own. */
function* pagesOf(file) {
  const rows = readFileSync(new URL(file, CASES), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const linesOf = (some) => some.map((row) => `\n${lineOf(row).replaceAll('\n', '&#10;')}`).join('');
  yield WHATEVER + linesOf(rows.filter(({ labels }) => !labels));
  for (const row of rows.filter(({ labels }) => labels)) {
    yield `<units-labels${attributesOf(row.labels)}></units-labels>${linesOf([row])}`;
  }
}

/** The packs of the languages that a page names. */
const packsFor = (body) => PACKS.filter((tag) => body.includes(`="${tag.split('-')[0]}`));

const resultsOf = (page) =>
  page.$$eval('unit-text, digit-text', (all) =>
    all.map(({ plainText, spokenText }) => [plainText, spokenText]),
  );

const messagesOf = (page) =>
  page.$$eval('unit-text, digit-text', (all) =>
    all.flatMap(({ diagnostics }, index) => diagnostics.map(({ message }) => [index + 2, message])),
  );

describe('pre-rendered and live results', () => {
  const { visit } = useChromium();

  for (const file of readdirSync(CASES).filter((name) => name.endsWith('.jsonl'))) {
    it(`agree on every row of ${file}`, async () => {
      for (const body of pagesOf(file)) {
        const packs = packsFor(body);
        const scripts =
          packs.map((tag) => `<script src="/dist/locales/${tag}.js"></script>`).join('') + SCRIPT;
        const run = (args, input) => runCommand([...args, '--locales', packs.join()], { input }).stdout;
        const rendered = run(['render'], documentOf(body, CHARSET));
        const { page: live } = await visit(documentOf(body, CHARSET + scripts));
        const { page } = await visit(rendered);
        assert.deepEqual(await seenTexts(page), await seenTexts(live), 'the glyphs, with no script');

        const findings = JSON.parse(run(['check', '--json'], documentOf(body, CHARSET)));
        assert.deepEqual(
          findings.map(({ line, message }) => [line, message]),
          await messagesOf(live),
        );

        const { page: revived } = await visit(rendered.replace(CHARSET, CHARSET + scripts));
        assert.deepEqual(
          await resultsOf(revived),
          await resultsOf(live),
          'the text and speech, with the script',
        );
        assert.deepEqual(await seenTexts(revived), await seenTexts(live), 'the glyphs, with the script');
      }
    });
  }
});

describe('a pre-rendered page', () => {
  const { visit } = useChromium();
  const prerender = (body) => runCommand(['render'], { input: documentOf(body, CHARSET) }).stdout;

  it('has its quantities in innerText, with no script', async () => {
    const body =
      '<p>Take <unit-text value="5 milligram"></unit-text> on <unit-text>10 square meter</unit-text>.</p>';
    const { page } = await visit(prerender(body));
    assert.equal(
      (await page.evaluate(() => document.body.innerText)).replace(/\s/g, ' '),
      'Take 5 mg on 10 m².',
    );
  });

  it('does not shift when the script takes over', async () => {
    const quantities = [
      '<unit-text>10 square meter per second</unit-text>',
      '<unit-text>-1.5e-3 kg m s-2</unit-text>',
      '<unit-text method="4">1,234,567.8 km/h</unit-text>',
      '<unit-text>9.81 +- 0.02 m/s2</unit-text>',
      '<unit-text>1, 2 and 3 mL</unit-text>',
      '<unit-text>85 dB(A)</unit-text>',
      '<unit-text>_,__1.5= kg</unit-text>',
      '<unit-text form="long" font="bold">2 km/h</unit-text>',
      '<unit-text per="fraction">5 J/K/mol</unit-text>',
      '<unit-text>1.2 +0.3 -0.1 m</unit-text>',
      '<unit-text alternative="mathematics">5e3 m2</unit-text>',
    ];
    const body = quantities.map((quantity) => `<p>It is ${quantity} long.</p>`).join('');
    const { page } = await visit(prerender(body));
    const measure = () =>
      page.evaluate(async () => {
        const { glyphsOf } = await import('/test/support/glyphs.js');
        await Promise.all([...document.querySelectorAll('unit-text')].map((one) => one.updateComplete));
        return glyphsOf(document.body);
      });
    const before = await measure();
    await page.addScriptTag({ url: '/dist/unit-text.js' });
    const after = await measure();

    assert.ok(await page.$('unit-text >>> [data-speech]'));
    assert.deepEqual(
      after.map(({ text }) => text),
      before.map(({ text }) => text),
    );
    const moved = after.filter(
      ({ left, top }, index) => Math.hypot(left - before[index].left, top - before[index].top) > 1,
    );
    assert.equal(moved.map(({ text }) => text).join(''), '');
  });
});
