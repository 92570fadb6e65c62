import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { install, lend, run, runTool, snapshot } from './consumer.js';

const CLASSES = [
  'DigitText',
  'UnitText',
  'UnitsConfig',
  'UnitsFind',
  'UnitsKeywords',
  'UnitsLabels',
  'UnitsRegister',
  'UnitsRule',
  'UnitsSwitch',
];

const SCRIPTS = ['dist/unit-text.js', 'dist/unit-text-core.js'];

const scratch = mkdtempSync(join(tmpdir(), 'unit-text-'));
const repository = join(scratch, 'repository');
let tarball;

/** The value of an expression, in a module of the given project. */
const evaluate = (project, expression) =>
  JSON.parse(
    run(
      project,
      process.execPath,
      '--input-type=module',
      '--eval',
      `console.log(JSON.stringify(${expression}))`,
    ),
  );

/** The module entries of an installed package, with every language pack. */
function entriesOf(installed) {
  const folder = join(installed, 'dist/esm/locales');
  const packs = (existsSync(folder) ? readdirSync(folder) : []).filter((file) => file.endsWith('.js'));
  return [
    '',
    '/core',
    '/core/engine',
    '/elements',
    '/engine',
    '/jsx',
    '/vue',
    '/rehype',
    '/remark',
    '/markdown-it',
    ...packs.map((file) => `/locales/${file.slice(0, -3)}`),
  ].map((path) => `unit-text${path}`);
}

function itWorksIn(project) {
  const installed = join(project, 'node_modules/unit-text');

  it('holds both classic scripts', () => {
    for (const script of SCRIPTS)
      assert.match(readFileSync(join(installed, script), 'utf8'), /["']unit-text["']/);
  });

  it('leaves out the site', () => {
    assert.equal(existsSync(join(installed, 'dist/site')), false);
  });

  it('imports every module entry in Node', () => {
    const entries = entriesOf(installed);
    const loaded = `await Promise.all(${JSON.stringify(entries)}.map((name) => import(name).then(() => name)))`;
    assert.deepEqual(evaluate(project, loaded), entries);
  });

  it('gives the same classes from the main entry and from /elements', () => {
    const shared = `await Promise.all([import('unit-text'), import('unit-text/elements')]).then(
      ([main, elements]) => ${JSON.stringify(CLASSES)}.filter((name) => main[name] && main[name] === elements[name]))`;
    assert.deepEqual(evaluate(project, shared), CLASSES);
  });

  it('runs its command', () => {
    const command = (...args) => run(project, 'npx', '--no', '--', 'unit-text', ...args);
    writeFileSync(join(project, 'page.html'), '<unit-text lang="de" form="long">2 h</unit-text>');
    assert.match(command('--version'), /^\d+\.\d+\.\d+\n$/);
    assert.equal(command('check', 'page.html'), '');
    command('render', '--locales', 'de', 'page.html');
    assert.match(readFileSync(join(project, 'page.html'), 'utf8'), /value="2 h".*Stunden/);
  });

  for (const engine of ['unit-text/engine', 'unit-text/core/engine']) {
    it(`typesets with ${engine}`, () => {
      const text = `await import('${engine}').then((e) => e.toText(e.typesetUnit('9.81 meter / second^2')))`;
      assert.equal(evaluate(project, text), '9.81\u00a0m/s²');
    });
  }
}

describe('the package', () => {
  before(() => {
    snapshot(repository);
    // Packing builds, so it is done in the copy, where it cannot disturb the dist/ that other tests read.
    lend(repository);
    run(repository, 'npm', 'pack', '--pack-destination', scratch);
    tarball = join(
      scratch,
      readdirSync(scratch).find((file) => file.endsWith('.tgz')),
    );
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    });
    // The entries of the language packs match no file until the build has its step for them.
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('passes are-the-types-wrong', () => {
    // The classic scripts are for a script tag, and so have no types.
    const options = ['--profile', 'esm-only', '--exclude-entrypoints', ...SCRIPTS];
    assert.match(runTool(scratch, 'attw', tarball, '--no-definitely-typed', ...options), /unit-text\/engine/);
  });

  describe('installed from its tarball', () => {
    const project = join(scratch, 'from-tarball');
    const typeCheck = (...args) =>
      runTool(project, 'tsc', '--noEmit', '--strict', '--target', 'es2022', ...args);

    before(() => install(project, tarball));
    itWorksIn(project);

    it('type-checks where React is not installed', () => {
      assert.equal(typeCheck('--module', 'nodenext', 'plain.ts'), '');
    });

    it('type-checks with unified and markdown-it', () => {
      for (const name of ['markdown-it', 'unified', 'vfile']) lend(project, name);
      assert.equal(typeCheck('--module', 'nodenext', 'plugins.ts'), '');
    });

    it("type-checks in React's JSX", () => {
      lend(project, '@types/react');
      assert.equal(typeCheck('--module', 'preserve', '--jsx', 'react-jsx', 'react.tsx'), '');
    });

    it("type-checks in Vue's templates", () => {
      lend(project, 'vue');
      assert.equal(runTool(project, 'vue-tsc', '--project', 'tsconfig.vue.json'), '');
    });
  });

  describe('installed from a git URL', () => {
    const project = join(scratch, 'from-git');

    before(() => install(project, `git+${pathToFileURL(repository)}`));
    itWorksIn(project);
  });
});
