// `find --report`: gathers a run into one page.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { attributeOf } from '../../engine/internal.js';
import type { Examined } from '../html/index.js';
import { Groups } from '../review/groups.js';
import { OPENING, reviewPage } from '../review/page.js';
import { STANDARD_INPUT, type Options } from './options.js';
import { replaceFile } from './replace-file.js';
import { nameOf } from './reporter.js';

const STANDARD_OUTPUT = '-';
const MAX_NOTICES = 10;

export const isReview = (bytes: Buffer): boolean => bytes.toString('latin1', 0, OPENING.length) === OPENING;

const isWithin = (file: string, path: string): boolean =>
  existsSync(path) && relative(realpathSync(path), realpathSync(file)).split(sep)[0] !== '..';

/** `--report *.html` would otherwise write over the first of the site's pages. */
function checkTarget(file: string, paths: readonly string[]): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isFile())
    throw new Error(`${file} is not a file: give --report a name such as review.html, or -.`);
  const bytes = readFileSync(file);
  if (bytes.length === 0 || isReview(bytes)) return;
  const isPage = /<(!doctype|html)\b/i.test(bytes.toString('latin1'));
  if (isPage || stats.nlink > 1 || paths.some((path) => isWithin(file, path))) {
    throw new Error(
      `${file} may belong to the site, and find changes none of that: give --report another name.`,
    );
  }
}

function linkFrom(folder: string, path: string): string | undefined {
  if (path === nameOf(STANDARD_INPUT)) return undefined;
  const way = relative(folder, resolve(path));
  const url = way.split(sep).map(encodeURIComponent).join('/');
  // On Windows, no relative path leads to another drive.
  return isAbsolute(way) ? `file:///${url.replace('%3A', ':')}` : url;
}

const asTyped = ([name, value]: [string, string | undefined]): string[] =>
  value === undefined ? [] : [`--${attributeOf(name)} ${/^[\w.-]+$/.test(value) ? value : `"${value}"`}`];

export class Reviewer {
  readonly #options: Options;
  readonly #file: string;
  readonly #groups = new Groups();
  /** Faults of the site's own elements, which no sentence shows. */
  readonly #faults = new Map<string, string>();
  #pages = 0;
  #asksReader = false;
  #asksSystem = false;

  /** It throws where the review may not be written. */
  constructor(options: Options, file: string) {
    if (file !== STANDARD_OUTPUT) checkTarget(file, options.paths);
    this.#options = options;
    this.#file = file;
  }

  add(path: string, { passages, findings }: Examined): void {
    this.#pages++;
    for (const passage of passages()) {
      const { system, to } = passage.context.settings;
      this.#asksReader ||= system === 'reader';
      this.#asksSystem ||= (system ?? to) !== undefined;
      this.#groups.add(nameOf(path), passage);
    }
    for (const { code, message, line } of findings) {
      if ((code === 'invalid-setting' || code === 'unclosed-tag') && !this.#faults.has(message))
        this.#faults.set(message, `${nameOf(path)}, line ${line}: ${message}`);
    }
  }

  /** `notices` are what the run has printed besides its result. */
  finish(notices: readonly string[]): void {
    const { selectors, settings, locales } = this.#options;
    const folder = this.#file === STANDARD_OUTPUT ? '.' : dirname(this.#file);
    const page = reviewPage({
      groups: this.#groups.list(),
      pages: this.#pages,
      options: Object.entries({ ...selectors, ...settings, locales: locales.join(',') || undefined }).flatMap(
        asTyped,
      ),
      notices: [...this.#aboutSystem(), ...notices, ...this.#faults.values()].slice(0, MAX_NOTICES),
      linkTo: (path) => linkFrom(folder, path),
    });
    if (this.#file === STANDARD_OUTPUT) process.stdout.write(page);
    else replaceFile(this.#file, Buffer.from(page));
  }

  #aboutSystem(): string[] {
    const cure = 'add --system metric, us or uk';
    if (this.#options.settings.system) return [];
    if (this.#asksReader)
      return [`Readers choose their units, so this shows both ways. To see what one reader gets, ${cure}.`];
    return this.#asksSystem
      ? []
      : [`These pages ask for no conversion. To see what readers could get, ${cure}.`];
  }
}
