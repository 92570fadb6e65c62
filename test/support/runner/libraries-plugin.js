import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/project.mjs';

const COMMON_JS = ['react', 'react-dom', 'react-dom/client', 'axe-core'];
const FOLDER = '/__libraries__/';

const require = createRequire(import.meta.url);
const fileOf = (name) => name.replace('/', '-');

/** A module that gives a CommonJS package named exports. */
function wrapperOf(name) {
  const names = Object.keys(require(name)).filter((key) => key !== 'default');
  return `import all from '${name}'; export default all; export const { ${names.join()} } = all;`;
}

// Made at once: React cannot load after the runner has replaced the console.
const wrappers = new Map(COMMON_JS.map((name) => [name, wrapperOf(name)]));

/** Bundles them together, so that react-dom and the test share one React. */
async function bundle() {
  const { outputFiles } = await build({
    entryPoints: COMMON_JS.map((name) => ({ in: `wrap:${name}`, out: fileOf(name) })),
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: root,
    write: false,
    plugins: [
      {
        name: 'wrap',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^wrap:/ }, ({ path }) => ({
            path: path.slice('wrap:'.length),
            namespace: 'wrap',
          }));
          onLoad({ filter: /./, namespace: 'wrap' }, ({ path }) => ({
            contents: wrappers.get(path),
            resolveDir: root,
          }));
        },
      },
    ],
  });
  return new Map(outputFiles.map(({ path, text }) => [FOLDER + basename(path), text]));
}

/** Lets element tests import, by name, the libraries whose main entry a browser cannot load. */
export function librariesPlugin() {
  let files;
  return {
    name: 'libraries',
    resolveImport({ source, context }) {
      if (context.path.startsWith(FOLDER)) return source;
      // This build has the template compiler, and does not read `process.env`.
      if (source === 'vue') return '/node_modules/vue/dist/vue.esm-browser.js';
      return COMMON_JS.includes(source) ? `${FOLDER}${fileOf(source)}.js` : undefined;
    },
    async serve({ path }) {
      return path.startsWith(FOLDER) ? (await (files ??= bundle())).get(path) : undefined;
    },
  };
}
