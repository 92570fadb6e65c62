import type { Examined, Finding, Marked } from '../html/index.js';
import { STANDARD_INPUT, type Options } from './options.js';
import { forgottenPacks } from './packs.js';

const QUIET_MILLISECONDS = 500;
const PROGRESS_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

const REASONS = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['EACCES', 'Permission is denied.'],
]);

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return REASONS.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message;
}

export const nameOf = (path: string): string => (path === STANDARD_INPUT ? '<stdin>' : path);

/** A message quotes the page, which must neither break the line nor steer the terminal. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

const describe = (entry: Finding | Marked): string =>
  'message' in entry ? entry.message : `${entry.source.replace(/\s*\n\s*/g, ' ')} → ${entry.text}`;

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** Prints as it goes, and keeps only counts. Standard output gets the command's result and nothing else. */
export class Reporter {
  readonly #options: Options;
  readonly #counts = { files: 0, changed: 0, failed: 0, searchedWhole: 0, quantities: 0, printed: 0 };
  /** All that it has said on standard error, but for the summary. */
  readonly notices: string[] = [];
  readonly #packsInPages = new Set<string>();
  /** For each selector that has matched in no file so far, where it first stood. */
  readonly #selectors = new Map<string, { file: string; unmatched?: Finding }>();
  #nextProgress = performance.now() + QUIET_MILLISECONDS;
  #showsProgress = false;

  constructor(options: Options) {
    this.#options = options;
  }

  get exitCode(): number {
    if (this.#counts.failed > 0) return 2;
    return this.#options.command === 'check' && this.#counts.printed > 0 ? 1 : 0;
  }

  done(path: string, examined: Examined, isChanged: boolean): void {
    const { quantities, findings, marks, isSearchedWhole, packs } = examined;
    for (const pack of packs) this.#packsInPages.add(pack);
    for (const entry of this.#options.command === 'find' ? marks : findings) this.#print(nameOf(path), entry);
    for (const { selector, unmatched } of examined.selectors) {
      if (!unmatched || !this.#selectors.has(selector))
        this.#selectors.set(selector, { file: nameOf(path), unmatched });
    }
    if (isSearchedWhole) this.#counts.searchedWhole++;
    this.#counts.files++;
    this.#counts.quantities += quantities;
    if (isChanged) this.#counts.changed++;
    this.#showProgress();
  }

  failed(path: string, error: unknown): void {
    this.#counts.failed++;
    this.#notify(`${nameOf(path)}: ${reasonOf(error)}`);
  }

  finish(): void {
    this.#reportSelectors();
    if (this.#options.json) this.#write(process.stdout, this.#counts.printed > 0 ? '\n]\n' : '[]\n');
    this.#remindOfPacks();
    this.#write(process.stderr, `${this.#summary()}\n`);
  }

  /** A site's index may well lack what its posts have, so only a selector that matches in no file is reported. */
  #reportSelectors(): void {
    for (const { file, unmatched } of this.#selectors.values()) {
      if (!unmatched) continue;
      if (this.#options.command === 'find') this.#notify(unmatched.message);
      else this.#print(file, unmatched);
    }
  }

  /** Without its pack, a quantity is not read or written as a browser would. */
  #remindOfPacks(): void {
    const { locales } = this.#options;
    const forgotten = forgottenPacks(this.#packsInPages, locales);
    if (forgotten.length === 0) return;
    const all = [...locales, ...forgotten].join(',');
    this.#notify(`The pages load language packs that this run did not: use --locales ${all}.`);
  }

  #notify(notice: string): void {
    this.notices.push(notice);
    this.#write(process.stderr, `${oneLine(notice)}\n`);
  }

  #print(file: string, entry: Finding | Marked): void {
    const { command, json, report } = this.#options;
    const opening = this.#counts.printed === 0 ? '[' : ',';
    const text = json
      ? `${opening}\n${JSON.stringify({ file, ...entry })}`
      : `${oneLine(`${file}:${entry.line}:${entry.column} ${describe(entry)}`)}\n`;
    if (json || report === undefined)
      this.#write(command === 'render' ? process.stderr : process.stdout, text);
    this.#counts.printed++;
  }

  #summary(): string {
    const { files, changed, failed, searchedWhole, quantities, printed } = this.#counts;
    const { command } = this.#options;
    const parts = [
      command === 'find' ? `${printed.toLocaleString('en')} found` : counted(printed, 'diagnostic'),
    ];
    if (command === 'render') parts.unshift(`${counted(changed, 'file')} changed`);
    if (searchedWhole > 0)
      parts.push(`${counted(searchedWhole, 'file')} with no <units-find> searched whole`);
    if (failed > 0) parts.push(`${counted(failed, 'path')} failed`);
    return `${counted(quantities, 'quantity', 'quantities')} in ${counted(files, 'file')}: ${parts.join(', ')}.`;
  }

  #showProgress(): void {
    const isMidLine = this.#options.json && process.stdout.isTTY;
    if (!process.stderr.isTTY || isMidLine || performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + PROGRESS_MILLISECONDS;
    process.stderr.write(`${CLEAR_LINE}${counted(this.#counts.files, 'file')}…`);
    this.#showsProgress = true;
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    if (this.#showsProgress) process.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
    stream.write(text);
  }
}
