import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isHtmlName, type Input } from './inputs.js';
import { STANDARD_INPUT, type Options } from './options.js';

/** Replaces a file only once the new one is whole. It keeps the file's permissions, and any link to it. */
function replaceFile(path: string, bytes: Buffer): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  if (exists) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.unit-text-${process.pid}.tmp`);
  try {
    writeFileSync(draft, bytes);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

export type Writer = (input: Input, bytes: Buffer, isChanged: boolean) => void;

export function createWriter({ out, paths }: Options): Writer {
  if (out === undefined) {
    return ({ path }, bytes, isChanged) => {
      if (path === STANDARD_INPUT) process.stdout.write(bytes);
      else if (isChanged) replaceFile(path, bytes);
    };
  }

  const isFile = isHtmlName(out);
  if (!isFile) mkdirSync(out, { recursive: true });
  // The files of one folder have different names, so only otherwise can two claim the same place.
  const sources = isFile || paths.length > 1 ? new Map<string, string>() : undefined;
  return ({ path, name }, bytes) => {
    const target = isFile ? out : join(out, name);
    const rival = sources?.get(target);
    if (rival !== undefined && resolve(rival) !== resolve(path)) {
      throw new Error(`${target} was written from ${rival}: render a folder that holds both, to a folder.`);
    }
    sources?.set(target, path);
    replaceFile(target, bytes);
  };
}
