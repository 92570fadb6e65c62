import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { caseSources } from '../../scripts/compare/inputs.mjs';
import { root } from '../../scripts/project.mjs';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

const CORE = '<script src="/dist/unit-text-core.js"></script>';

async function bundle(contents) {
  const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false });
  return `\ufeff${outputFiles[0].text}`;
}

/** Runs in the page. */
async function drawAll(sources) {
  const elements = sources.map((textContent) =>
    Object.assign(document.createElement('unit-text'), { textContent }),
  );
  document.body.append(...elements.flatMap((element) => [element, document.createElement('hr')]));
  await Promise.all(elements.map((element) => element.updateComplete));
  return elements.map((element) => [
    element.plainText,
    element.spokenText,
    element.diagnostics.length,
    element.getBoundingClientRect().width,
  ]);
}

describe('the core script', () => {
  const { visit } = useChromium();

  it('draws every case that needs no extra as the whole script does', async () => {
    const sources = [...new Set(caseSources())].filter((source) => !source.includes('\\'));
    const drawnBy = async (script) => (await visit(documentOf('', script))).page.evaluate(drawAll, sources);
    assert.deepEqual(await drawnBy(CORE), await drawnBy(SCRIPT));
  });

  it('has settings, labels and registration', async () => {
    const body = `<units-register keywords="didot"></units-register><units-labels didot="dd"></units-labels>
      <units-config method="1"><unit-text>1.25 didot</unit-text><digit-text places="2">3</digit-text></units-config>`;
    const { page, problems } = await visit(documentOf(body, CORE));
    assert.deepEqual(await seenTexts(page), ['1,25dd', '3,00']);
    assert.deepEqual(problems, []);
  });

  it('shows a quantity that it cannot convert, and names the cure', async () => {
    const { page, problems } = await visit(documentOf('<unit-text to="mi">5 km</unit-text>', CORE));
    assert.deepEqual(await seenTexts(page), ['5km']);
    await page.waitForSelector('unit-text:state(warning)');
    assert.match(problems.join(), /to="mi" needs more than the core: load unit-text\.js/);
  });

  it('reports the elements that it lacks', async () => {
    const { problems } = await visit(
      documentOf('<units-switch></units-switch><units-find>5 km</units-find>', CORE),
    );
    assert.deepEqual(
      problems.map((message) => /<[\w-]+>/.exec(message)[0]),
      ['<units-find>', '<units-switch>'],
    );
  });

  it('gains the extras when an app imports them after the core', async () => {
    const files = {
      '/app.js': await bundle("import 'unit-text/core'; window.addAll = () => import('unit-text');"),
    };
    const { page } = await visit(
      documentOf('<unit-text to="mi">5 km</unit-text>', '<script src="/app.js"></script>'),
      { files },
    );
    assert.deepEqual(await seenTexts(page), ['5km']);
    await page.evaluate(async () => void (await window.addAll()));
    assert.deepEqual(await seenTexts(page), ['5km(3.1mi)']);
  });
});
