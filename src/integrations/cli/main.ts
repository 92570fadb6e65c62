#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import type { ReaderSystem } from '../../engine/internal.js';
import { examine, type ExamineOptions } from '../html/index.js';
import { inputsOf, type Input } from './inputs.js';
import { HELP, parseOptions, STANDARD_INPUT, type Options } from './options.js';
import { createWriter } from './outputs.js';
import { hasPack, loadPacks } from './packs.js';
import { reasonOf, Reporter } from './reporter.js';
import { isReview, Reviewer } from './review.js';

function readVersion(): string {
  const manifest = readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** A script whose list of paths came out empty must not pass for a clean site. */
async function readStandardInput(): Promise<Buffer> {
  const bytes = await buffer(process.stdin);
  if (bytes.length === 0) throw new Error('It is empty: name a file or a folder, or pipe a page in.');
  return bytes;
}

function examineOptionsOf({ command, selectors, settings, report }: Options): ExamineOptions {
  if (command !== 'find') return {};
  // No reader can choose `other`, but it shows in one review what each of them would get.
  const system = settings.system ?? (report === undefined ? undefined : 'other');
  return { finder: selectors, settings, reader: system && { system: system as ReaderSystem } };
}

async function run(options: Options): Promise<number> {
  const { command, paths, out, report, locales, settings } = options;
  await loadPacks(locales);
  // English needs none, and one that a page loads for its spelling is named with --locales.
  if (settings.sourceLang && !/^en\b/.test(settings.sourceLang) && hasPack(settings.sourceLang))
    await loadPacks([settings.sourceLang]);
  const reporter = new Reporter(options);
  const reviewer = report === undefined ? undefined : new Reviewer(options, report);
  const write = command === 'render' ? createWriter(options) : undefined;

  async function processInput(input: Input): Promise<void> {
    const bytes = input.path === STANDARD_INPUT ? await readStandardInput() : readFileSync(input.path);
    if (command === 'find' && isReview(bytes)) return;
    const examined = examine(bytes, examineOptionsOf(options));
    const rendered = write ? examined.render() : bytes;
    const isChanged = !rendered.equals(bytes);
    write?.(input, rendered, isChanged);
    reviewer?.add(input.path, examined);
    reporter.done(input.path, examined, isChanged);
  }

  for (const path of paths) {
    for (const input of inputsOf(path, out)) {
      if (input.error) reporter.failed(input.path, input.error);
      else await processInput(input).catch((error) => reporter.failed(input.path, error));
    }
  }
  reporter.finish();
  reviewer?.finish(reporter.notices);
  return reporter.exitCode;
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`unit-text: ${reasonOf(error)}\n`);
  process.exit(2);
});

try {
  const options = parseOptions(process.argv.slice(2), !isatty(0));
  if (options === 'help') process.stdout.write(HELP);
  else if (options === 'version') process.stdout.write(`${readVersion()}\n`);
  else process.exitCode = await run(options);
} catch (error) {
  process.stderr.write(`unit-text: ${reasonOf(error)}\nSee unit-text --help.\n`);
  process.exitCode = 2;
}
