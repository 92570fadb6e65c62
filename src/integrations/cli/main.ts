#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { examine } from '../html/index.js';
import { inputsOf, type Input } from './inputs.js';
import { HELP, parseOptions, STANDARD_INPUT, type Options } from './options.js';
import { createWriter, type Writer } from './outputs.js';
import { loadPacks } from './packs.js';
import { reasonOf, Reporter } from './reporter.js';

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

async function processInput(
  input: Input,
  { command }: Options,
  reporter: Reporter,
  write?: Writer,
): Promise<void> {
  const bytes = input.path === STANDARD_INPUT ? await readStandardInput() : readFileSync(input.path);
  const examined = examine(bytes, { finder: command === 'find' ? {} : undefined });
  const rendered = write ? examined.render() : bytes;
  const isChanged = !rendered.equals(bytes);
  write?.(input, rendered, isChanged);
  reporter.done(input.path, examined, isChanged);
}

async function run(options: Options): Promise<number> {
  await loadPacks(options.locales);
  const reporter = new Reporter(options);
  const write = options.command === 'render' ? createWriter(options) : undefined;
  for (const path of options.paths) {
    for (const input of inputsOf(path, options.out)) {
      if (input.error) reporter.failed(input.path, input.error);
      else
        await processInput(input, options, reporter, write).catch((error) =>
          reporter.failed(input.path, error),
        );
    }
  }
  reporter.finish();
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
