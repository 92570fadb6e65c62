import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { findInternalNames } from './scripts/build/internal-names.mjs';
import { taggedTemplatesPlugin } from './scripts/build/tagged-templates.mjs';

const ENTRY = 'classic-script';

/** An entry that imports the package and exports nothing, so that the script needs no global name. */
const scriptEntry = () => ({
  name: 'script-entry',
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) => (id === ENTRY ? "import './dist/esm/index.js';" : null),
});

/** Hands tsc's source maps to Rollup, so that the script's map leads back to the TypeScript. */
const compiledSourceMaps = () => ({
  name: 'compiled-source-maps',
  load: (id) =>
    id.includes('node_modules')
      ? null
      : { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') },
});

/** One keyword for all variables compresses better. The spaces keep the source map true. */
const constAsLet = () => ({
  name: 'const-as-let',
  renderChunk: (code) => ({ code: code.replace(/(?<=^\s*|for \()const /gm, 'let   '), map: null }),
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
    constAsLet(),
  ],
  output: {
    file: 'dist/unit-text.js',
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    plugins: [
      terser({
        ecma: 2022,
        compress: { passes: 3, pure_getters: true, unsafe: true, unsafe_arrows: true },
        mangle: {
          properties: { builtins: true, regex: new RegExp(`^(?:${findInternalNames().join('|')})$`) },
        },
        format: {
          comments: false,
          // The byte order mark has the script read as UTF-8, whatever the page declares.
          preamble: '\ufeff/*! MIT. Lit: © 2017 Google LLC, BSD-3-Clause */',
        },
      }),
    ],
  },
};
