import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** The program that a setting names, or else the first candidate that exists. Bare names are sought on the PATH. */
export function findExecutable(setting, candidates) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const locate = (name) =>
    (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find(existsSync);

  const chosen = process.env[setting];
  if (!chosen) return candidates.map(locate).find(Boolean);
  const path = locate(chosen);
  if (!path) throw new Error(`${setting} names ${chosen}, which does not exist.`);
  return path;
}

/** The same, for a program that cannot be done without. */
export function requireExecutable(setting, candidates) {
  const path = findExecutable(setting, candidates);
  if (!path) throw new Error(`${candidates[0]} was not found. Install it, or give its path in ${setting}.`);
  return path;
}
