// Runs the recipes for frameworks and tables as docs/recipes.md prints them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../scripts/project.mjs';
import { quantityTexts } from '../support/command.js';
import { blocksOf, DOCS, oneSpace } from '../support/docs.js';
import { documentOf, SCRIPT, useChromium } from '../support/visit.js';

const { text: recipes } = DOCS.find(({ name }) => name === 'docs/recipes.md');
const recipeWith = (language, word) => blocksOf(recipes, language).find((block) => block.includes(word));

/** Both frameworks report every mismatch only in development. */
const DEVELOPMENT = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

/** Bundles a module that imports `recipe`. */
async function bundle(entry, recipe, platform) {
  const asModule = (contents) => ({ contents, loader: 'jsx', resolveDir: root });
  const setup = (builder) => {
    builder.onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: 'docs' }));
    builder.onLoad({ filter: /./, namespace: 'docs' }, () => asModule(recipe));
  };
  const { outputFiles } = await build({
    stdin: asModule(entry),
    plugins: [{ name: 'recipe', setup }],
    define: DEVELOPMENT,
    format: platform === 'node' ? 'cjs' : 'iife',
    platform,
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].text;
}

function compileVue(ssr) {
  const compilerOptions = { isCustomElement: (tag) => /^(units?|digit)-/.test(tag) };
  const { descriptor } = parse(recipeWith('vue', 'toHTML'), { templateParseOptions: compilerOptions });
  const templateOptions = { ssr, compilerOptions };
  return compileScript(descriptor, { id: 'recipe', inlineTemplate: true, templateOptions }).content;
}

const PROPS = [
  { value: 0.1 + 0.2 - 0.3, unit: 'degC', places: 1, to: 'degF' },
  { value: 1.125, unit: 'km', to: 'mi', lang: 'de' },
  { value: null, unit: 'degC' },
  { value: '10 square meter per second' },
];
const SHOWN = ['0.0 °C (32.0 °F)', '1,125 km (0,699 mi)', '—', '10 m²/s'];

const REACT_APP = `import { Quantity } from 'recipe';
  const App = ({ all }) => <p>{all.map((props, index) => <Quantity key={index} {...props} />)}</p>;
  const all = ${JSON.stringify(PROPS)};`;
const VUE_APP = `import { createSSRApp, h, ref } from 'vue'; import Quantity from 'recipe';
  const all = ref(${JSON.stringify(PROPS)});
  const app = createSSRApp(() => h('p', all.value.map((props) => h(Quantity, props))));`;

const FRAMEWORKS = {
  React: {
    recipeFor: () => recipeWith('jsx', 'toHTML'),
    server: `${REACT_APP} import { renderToString } from 'react-dom/server';
      export const html = renderToString(<App all={all} />);`,
    client: `${REACT_APP} import { useEffect, useState } from 'react'; import { hydrateRoot } from 'react-dom/client';
      function Live() {
        const [shown, show] = useState(all);
        useEffect(() => { window.show = show; }, []);
        return <App all={shown} />;
      }
      hydrateRoot(document.getElementById('app'), <Live />);`,
  },
  Vue: {
    recipeFor: compileVue,
    server: `${VUE_APP} import { renderToString } from 'vue/server-renderer';
      export const html = renderToString(app);`,
    client: `${VUE_APP} app.mount('#app'); window.show = (shown) => { all.value = shown; };`,
  },
};

async function renderOnServer({ server, recipeFor }) {
  const module = { exports: {} };
  const code = await bundle(server, recipeFor(true), 'node');
  new Function('module', 'exports', 'require', code)(module, module.exports, createRequire(import.meta.url));
  return module.exports.html;
}

const plainTexts = async (page) =>
  (await page.$$eval('unit-text', (all) => all.map(({ plainText }) => plainText))).map(oneSpace);

describe('the recipes', () => {
  const { visit } = useChromium();

  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    it(`typeset on the server in ${name}, hydrate with no mismatch, and update`, async () => {
      const html = await renderOnServer(framework);
      assert.deepEqual(quantityTexts(html), SHOWN);

      const files = { '/app.js': await bundle(framework.client, framework.recipeFor(false), 'browser') };
      const scripts = `<script>served = document.querySelector('unit-text')</script><script src="/app.js"></script>`;
      const body = `<div id="app">${html}</div>${scripts}`;
      const { page, problems } = await visit(documentOf(body, ''), { files });
      await page.waitForFunction('window.show');
      assert.deepEqual(await plainTexts(page), SHOWN);
      assert.ok(await page.evaluate('served.isConnected'));

      const changed = PROPS.map((props, index) => ({ ...props, value: [null, 2.125, 0, '5 meter'][index] }));
      await page.evaluate((all) => globalThis.show(all), changed);
      await page.waitForFunction('served.plainText === "—"');
      assert.deepEqual(await plainTexts(page), ['—', '2,125 km (1,320 mi)', '0 °C', '5 m']);
      assert.deepEqual(problems, []);
    });
  }

  it('sort a table by value in DataTables', async () => {
    const cells = ['2 mi', '850 m', 'unknown', '1.2 km', '9 ft 6 in', '1e-3 mm', '-5 m'];
    const rows = cells.map((cell) => `<tr><td><unit-text>${cell}</unit-text></td></tr>`).join('');
    const table = `<table id="trails"><thead><tr><th>Length</th></tr></thead><tbody>${rows}</tbody></table>`;
    const files = {
      '/library.js': readFileSync(join(root, 'node_modules/datatables.net/js/dataTables.js')),
      '/recipe.js': recipeWith('js', 'DataTable'),
    };
    const scripts = '<script src="/library.js"></script><script src="/recipe.js"></script>';
    const { page } = await visit(documentOf(table + scripts, SCRIPT), { files });
    const order = () => page.$$eval('unit-text', (all) => all.map(({ textContent }) => textContent));
    const rising = ['unknown', '-5 m', '1e-3 mm', '9 ft 6 in', '850 m', '1.2 km', '2 mi'];
    assert.deepEqual(await order(), rising);
    await page.click('th');
    await page.waitForSelector('th[aria-sort=descending]');
    assert.deepEqual(await order(), rising.toReversed());
  });
});
