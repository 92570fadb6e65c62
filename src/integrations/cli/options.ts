import { parseArgs } from 'node:util';

export const HELP = `Usage: unit-text <command> [options] <paths>

Commands
  check     Print each diagnostic as file:line:column message
  render    Pre-render the quantities, so that the pages need no script

A path is an HTML file, a folder of them, or - for standard input.

Options
  --locales <tags>  Language packs to load, with commas: de,fr
  --out <path>      render: write to this folder, or .html file, and not in place
  --json            check: print the diagnostics as a JSON array
  -h, --help        Print this
  -v, --version     Print the version

The exit code is 0, or 1 if check has diagnostics, or 2 if a file or an argument cannot be used.
`;

export const STANDARD_INPUT = '-';

export interface Options {
  command: 'check' | 'render';
  paths: string[];
  locales: string[];
  out?: string;
  json: boolean;
}

/** Throws, with the cure, on arguments that cannot be used. */
export function parseOptions(args: string[], isPiped: boolean): Options | 'help' | 'version' {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      locales: { type: 'string', multiple: true, default: [] },
      out: { type: 'string' },
      json: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const { out, json } = values;
  const [command, ...paths] = positionals;
  if (command !== 'check' && command !== 'render') {
    throw new Error(
      `${command ? `“${command}” is not a command` : 'There is no command'}: use check or render.`,
    );
  }
  if (command === 'check' && out !== undefined) throw new Error('--out is for render: check writes nothing.');
  if (command === 'render' && json) throw new Error('--json is for check.');
  if (out === '') throw new Error('--out is empty: name a folder, or leave it out to render in place.');
  if (paths.length === 0 && !isPiped) {
    throw new Error(`There is nothing to ${command}: name a file or a folder.`);
  }

  const locales = values.locales.flatMap((list) => list.split(/[\s,]+/)).filter((tag) => tag !== '');
  return { command, paths: paths.length > 0 ? paths : [STANDARD_INPUT], locales, out, json };
}
