// Installs the package in projects outside the checkout, as its users do.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/project.mjs';

// npm hands its settings to scripts, and a nested npm would take this checkout for its project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_local_prefix|npm_package_|GIT_|NODE_TEST_)/.test(name),
  ),
);

/** Runs a program and returns its output. If it fails, the error holds all that it printed. */
export function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs one of the checkout's development tools. */
export const runTool = (cwd, name, ...args) => run(cwd, join(root, 'node_modules/.bin', name), ...args);

/** Makes a repository of the working tree, so that changes are tested before they are committed. */
export function snapshot(folder) {
  const paths = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const path of paths.filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, path), join(folder, path));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', ...author, 'commit', '--message', 'Snapshot');
}

/** Links a path in the checkout's node_modules into another project. */
export function lend(folder, name = '') {
  const link = join(folder, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(root, 'node_modules', name), link, 'junction');
}

/** Makes a project that depends on `source`. */
export function install(folder, source) {
  cpSync(join(root, 'test/package/fixtures'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}
