import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import * as wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BROWSER_ONLY = ['demo/scripts/**', 'test/elements/**'];
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node });

const PAST_THE_DOOR = {
  regex: '/engine/(?!(index|core|internal|extras/internal)\\.js$)',
  message: 'Import the engine through its index.js, core.js, internal.js or extras/internal.js.',
};
const INTO_AN_EXTRA = {
  regex: '/extras/|/(engine|elements)/index\\.js$',
  message: 'The core imports no extra, nor an entry that has them: add a hook to extra.ts.',
};
/** They put the core and the extras together. */
const WHOLE_ENTRIES = ['src/engine/index.ts', 'src/elements/index.ts'];
const importsNone = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const OUT_OF_THE_ENGINE = [
  { regex: '^[^.]', message: 'The engine depends on no package, not even Lit.' },
  { regex: '/(elements|page|integrations)/', message: 'Others import the engine, never the other way.' },
  { regex: '^(\\.\\./)+(index|core|internal)\\.js$', message: 'An entry is for those outside its folder.' },
];

/** The parts of the engine in the order of its work, each with any order of its own. A part imports only earlier ones. */
const ENGINE = {
  support: {},
  arithmetic: {},
  vocabulary: {},
  settings: {},
  quantity: {},
  tokens: {},
  language: {},
  'context.ts': {},
  read: { grammar: {}, meanings: {}, 'joints.ts': {}, doubts: {} },
  format: {},
  typeset: {},
  output: {},
  pipeline: {},
};

/** The same for the extras, which may import all of the core. */
const EXTRAS = {
  'source-languages': {},
  preferences: {},
  conversion: { measure: {}, source: {}, target: {}, result: {} },
  rules: {},
  tex: {},
  prose: {},
};

/** Forbids each part of a folder to import a later one, be it only for a type. */
function oneWay(folder, parts, outer) {
  const names = Object.keys(parts);
  return names.flatMap((name, index) => {
    const later = names
      .slice(index + 1)
      .map((next) => `/${next.endsWith('.ts') ? next.replace('.ts', '.js$') : `${next}/`}`);
    const message = `The engine flows one way: ${name} may import only what comes before it.`;
    const patterns = later.length > 0 ? [...outer, { regex: `^[./]*(${later.join('|')})`, message }] : outer;
    const path = `${folder}/${name}`;
    const files = [name.endsWith('.ts') ? path : `${path}/**`];
    return [{ files, rules: importsNone(...patterns) }, ...oneWay(path, parts[name], patterns)];
  });
}

export default defineConfig(
  globalIgnores(['dist', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    settings: { wc: { elementBaseClasses: ['ReactiveElement', 'LitElement'] } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Unusual spaces are part of the subject, so literals may hold them.
      'no-irregular-whitespace': ['error', { skipRegExps: true, skipTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  { files: ['src/engine/**'], rules: importsNone(...OUT_OF_THE_ENGINE) },
  ...oneWay('src/engine', ENGINE, OUT_OF_THE_ENGINE),
  ...oneWay('src/engine/extras', EXTRAS, OUT_OF_THE_ENGINE),
  { files: ['src/*.ts', 'src/{elements,integrations}/**'], rules: importsNone(PAST_THE_DOOR) },
  {
    files: ['src/page/**'],
    rules: importsNone(PAST_THE_DOOR, {
      regex: '^[^.]|/(elements|integrations)/',
      message: 'src/page runs on any tree, and so depends on the engine alone.',
    }),
  },
  {
    files: ['src/core.ts', 'src/{engine,page,elements}/**'],
    ignores: ['**/extras/**', ...WHOLE_ENTRIES],
    // A second rule of the same kind, so that it holds beside each folder's own.
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [INTO_AN_EXTRA] }] },
  },
  {
    files: ['src/{engine,page}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: hostGlobals.map((name) => ({ name, message: 'This folder runs anywhere, with no DOM.' })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  { files: ['**/*.{js,mjs}'], ignores: BROWSER_ONLY, languageOptions: { globals: globals.nodeBuiltin } },
  // Node tests and benchmarks hand functions to a browser, so they see both sets.
  {
    files: [...BROWSER_ONLY, 'test/{pages,support,wordpress}/**', 'bench/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['demo/scripts/**'], languageOptions: { globals: { create: 'readonly' } } },
  {
    files: ['test/elements/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts with getters: `expect(x).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
