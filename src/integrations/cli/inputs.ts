import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { STANDARD_INPUT } from './options.js';

export interface Input {
  path: string;
  /** Its place below `--out`. */
  name: string;
  /** Why it cannot be read. */
  error?: unknown;
}

export const isHtmlName = (name: string): boolean => /\.html?$/i.test(name);

const isSkipped = (name: string): boolean => name === 'node_modules' || name === '.git';

/** `avoided` holds the real paths of the folders above, since a link may lead back to one, and of `--out`. */
function* inputsIn(folder: Input, avoided: readonly string[]): Generator<Input> {
  const above = [...avoided, realpathSync(folder.path)];
  const entries = readdirSync(folder.path, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  for (const entry of entries) {
    const input = { path: join(folder.path, entry.name), name: join(folder.name, entry.name) };
    try {
      const stats = entry.isSymbolicLink() ? statSync(input.path, { throwIfNoEntry: false }) : entry;
      if (!stats?.isDirectory()) {
        if (isHtmlName(entry.name)) yield input;
      } else if (!isSkipped(entry.name) && !above.includes(realpathSync(input.path))) {
        yield* inputsIn(input, above);
      }
    } catch (error) {
      yield { ...input, error };
    }
  }
}

/** The files that a path names, one at a time. A file that is named outright may have any extension. */
export function* inputsOf(path: string, out?: string): Generator<Input> {
  try {
    if (path === STANDARD_INPUT) {
      yield { path, name: 'index.html' };
    } else if (statSync(path).isDirectory()) {
      let isEmpty = true;
      for (const input of inputsIn({ path, name: '' }, out && existsSync(out) ? [realpathSync(out)] : [])) {
        isEmpty = false;
        yield input;
      }
      if (isEmpty) throw new Error('It holds no .html or .htm file: name the folder of the built site.');
    } else {
      yield { path, name: basename(path) };
    }
  } catch (error) {
    yield { path, name: '', error };
  }
}
