import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from '../project.mjs';

const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' }).trim();

/** Builds a commit with its own dependencies, once, and gives the folder of that checkout. */
export async function buildCommit(commit) {
  const hash = git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`);
  const folder = join(root, '.cache/commits', hash);
  if (existsSync(folder)) return folder;

  // The folder gets its name last, so that a build that was cut short is not taken for a whole one.
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  git('clone', '--quiet', '--shared', '--no-checkout', root, unfinished);
  git('-C', unfinished, 'checkout', '--quiet', '--detach', hash);
  npm(['run', 'build'], unfinished);
  renameSync(unfinished, folder);
  return folder;
}
