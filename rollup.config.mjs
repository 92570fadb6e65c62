import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { withoutLitFallbacks } from './scripts/build/lit-fallbacks.mjs';
import { declarationsAsLet, nameVariable, shortenProperties } from './scripts/build/shorten.mjs';
import { taggedTemplatesPlugin } from './scripts/build/tagged-templates.mjs';

const ENTRY = 'classic-script';

// Like code beside like compresses better. Any order works; this one is the smallest that a search found.
const MODULES = [
  'engine/vocabulary/resolve',
  'engine/typeset/quotient',
  'engine/read/doubts',
  'engine/read/values',
  'engine/read/unit',
  'engine/read/phrase',
  'engine/output/style',
  'engine/settings',
  'engine/typeset/context',
  'engine/number/decimal',
  'elements/content',
  'engine/read/scanner',
  'engine/read/brackets',
  'engine/number/groups',
  'engine/typeset/plural',
  'engine/output/text',
  'engine/typeset/phrase',
  'engine/reuse',
  'engine/typeset/marks',
  'elements/draw',
  'elements/report',
  'index',
];

/** An entry that imports the package and exports nothing, so that the script needs no global name. */
const scriptEntry = () => ({
  name: 'script-entry',
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) => (id === ENTRY ? MODULES.map((name) => `import './dist/esm/${name}.js';`).join('') : null),
});

/** Hands tsc's source maps to Rollup, so that the script's map leads back to the TypeScript. */
const compiledSourceMaps = () => ({
  name: 'compiled-source-maps',
  load: (id) =>
    id.includes('node_modules')
      ? null
      : { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') },
});

const minify = () =>
  terser({
    ecma: 2022,
    compress: {
      passes: 3,
      pure_getters: true,
      unsafe: true,
      unsafe_arrows: true,
      keep_fargs: false,
      lhs_constants: false,
      inline: 1,
      conditionals: false,
    },
    mangle: { nth_identifier: { get: nameVariable } },
    format: {
      comments: false,
      quote_style: 1,
      // The byte order mark has the script read as UTF-8, whatever the page declares. The hint has Chromium
      // compile it all while it loads, instead of piece by piece for the first quantities.
      preamble: '\ufeff/*! MIT. Lit: © 2017 Google LLC, BSD-3-Clause */\n//# allFunctionsCalledOnLoad',
    },
  });

export default {
  input: ENTRY,
  // The elements need only ReactiveElement, but `lit` also loads these two for their side effects.
  treeshake: { moduleSideEffects: (id) => !/node_modules[\\/]lit-(html|element)[\\/]/.test(id) },
  plugins: [
    scriptEntry(),
    compiledSourceMaps(),
    nodeResolve({ browser: true, exportConditions: ['production'], ignoreSideEffectsForRoot: true }),
    taggedTemplatesPlugin(),
    withoutLitFallbacks(),
  ],
  output: {
    file: 'dist/unit-text.js',
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    // A second run of Terser finds more, now that it can count the final characters.
    plugins: [declarationsAsLet(), shortenProperties(), minify(), minify()],
  },
};
