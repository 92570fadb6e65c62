// Runs the tests against dist/. Each argument is a group or a test file; with none, those that need only Node run.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { root } from './project.mjs';

const NODE_TEST = ['--enable-source-maps', '--test', '--test-reporter=spec'];
const RUNNERS = {
  engine: NODE_TEST,
  elements: ['node_modules/@web/test-runner/dist/bin.js'],
  pages: NODE_TEST,
  package: NODE_TEST,
  integrations: NODE_TEST,
  // Each of these files starts programs that need the machine to themselves.
  'screen-reader': [...NODE_TEST, '--test-concurrency=1'],
  sites: [...NODE_TEST, '--test-concurrency=1'],
  wordpress: [...NODE_TEST, '--test-concurrency=1'],
};

/** The others need programs that npm does not bring, which `.ci/run` installs. */
const NODE_ONLY = ['engine', 'elements', 'pages', 'package', 'integrations'];

const groupOf = (file) => basename(dirname(file));

function filesOf(argument) {
  if (Object.hasOwn(RUNNERS, argument)) {
    const folder = join(root, 'test', argument);
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return names.filter((name) => name.endsWith('.test.js')).map((name) => join(folder, name));
  }
  if (existsSync(argument) && Object.hasOwn(RUNNERS, groupOf(argument))) return [resolve(argument)];
  console.error(`"${argument}" is neither a test file nor a group (${Object.keys(RUNNERS).join(', ')}).`);
  process.exit(2);
}

const chosen = process.argv.slice(2);
const files = (chosen.length ? chosen : NODE_ONLY).flatMap(filesOf);
const failed = [];

for (const [group, runner] of Object.entries(RUNNERS)) {
  const own = files.filter((file) => groupOf(file) === group);
  if (!own.length) continue;
  console.log(`\nTesting: ${group}`);
  const { status } = spawnSync(process.execPath, [...runner, ...own], { cwd: root, stdio: 'inherit' });
  if (status !== 0) failed.push(group);
}

if (failed.length || !files.length) {
  console.error(files.length ? `\nFailed: ${failed.join(', ')}` : 'There are no such tests.');
  process.exitCode = 1;
}
