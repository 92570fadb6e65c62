import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

const ENTRY = 'classic-script';

/** An entry that imports a module and exports nothing, so that the script needs no global name. */
const scriptEntry = (module) => ({
  name: 'script-entry',
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) => (id === ENTRY ? `import './dist/esm/${module}';` : null),
});

/** Hands tsc's source maps to Rollup, so that the script's map leads back to the TypeScript. */
const compiledSourceMaps = () => ({
  name: 'compiled-source-maps',
  load: (id) =>
    id.includes('node_modules')
      ? null
      : { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') },
});

// The byte order mark has the script read as UTF-8, whatever the page declares. The hint has Chromium
// compile it all while it loads, instead of piece by piece for the first quantities.
const PREAMBLE = '\ufeff/*! MIT. Lit: © 2017 Google LLC, BSD-3-Clause */\n//# allFunctionsCalledOnLoad';

// Inlined calls and joined statements are shorter, but repeat less, and so are larger once gzipped.
const COMPRESSION = { passes: 2, inline: 1, sequences: false };

const script = (module, file) => ({
  input: ENTRY,
  // The elements need only ReactiveElement, but `lit` also loads these two for their side effects.
  treeshake: { moduleSideEffects: (id) => !/node_modules[\\/]lit-(html|element)[\\/]/.test(id) },
  plugins: [
    scriptEntry(module),
    compiledSourceMaps(),
    nodeResolve({ browser: true, exportConditions: ['production'], ignoreSideEffectsForRoot: true }),
  ],
  output: {
    file,
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    plugins: [
      terser({
        ecma: 2020,
        compress: COMPRESSION,
        format: { comments: false, preamble: PREAMBLE },
      }),
    ],
  },
});

export default [script('script.js', 'dist/unit-text.js'), script('core.js', 'dist/unit-text-core.js')];
