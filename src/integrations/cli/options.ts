import { parseArgs } from 'node:util';
import { applySettings, attributeOf, type ValidSettings } from '../../engine/internal.js';
import { invalidSelector } from '../../page/extras/marking/selections.js';
import { adapt } from '../html/parse.js';
import { compileSelector } from '../selectors.js';

export const HELP = `Usage: unit-text <command> [options] <paths>

Commands
  check     Print each diagnostic as file:line:column message
  render    Pre-render the quantities, so that the pages need no script
  find      Print what <units-find> would mark, with its result. A page with none is searched whole

A path is an HTML file, a folder of them, or - for standard input.

Options
  --locales <tags>  Language packs to load, with commas: de,fr
  --out <path>      render: write to this folder, or .html file, and not in place
  --json            check, find: print a JSON array
  -h, --help        Print this
  -v, --version     Print the version

Options of find
  --report <file>      Write one HTML page for review, and no list. With -, print it
  --for <selector>     Where to search, in a page that does not say so itself
  --except <selector>  What to leave alone there
  --subject <name>     What the pages are about, such as cooking
  --source-lang <tag>  The language and region that they are written in, such as en-US
  --system <name>      metric, us or uk: what to convert to, also where the reader would choose

The exit code is 0, or 1 if check has diagnostics, or 2 if a file or an argument cannot be used.
`;

export const STANDARD_INPUT = '-';

const COMMANDS = ['check', 'render', 'find'] as const;

export interface Options {
  command: (typeof COMMANDS)[number];
  paths: string[];
  locales: string[];
  out?: string;
  json: boolean;
  report?: string;
  selectors: { for?: string; except?: string };
  /** They hold where a page does not say otherwise. */
  settings: ValidSettings;
}

const OF_FIND = ['report', 'for', 'except', 'subject', 'source-lang', 'system'] as const;

type FindArguments = Partial<Record<(typeof OF_FIND)[number], string>> & { json: boolean };

function findOptions(
  command: string,
  values: FindArguments,
): Pick<Options, 'report' | 'selectors' | 'settings'> {
  for (const name of OF_FIND) {
    if (values[name] !== undefined && command !== 'find')
      throw new Error(`--${name} is for find: ${command} takes its settings from the pages.`);
    if (values[name]?.trim() === '') throw new Error(`--${name} is empty: give it a value, or leave it out.`);
  }
  const { report, json, except, subject, system } = values;
  if (report === '-' && json)
    throw new Error('--report - and --json would both print: give --report a file.');
  const invalid = [values.for, except].find((selector) => selector && !compileSelector(adapt(''), selector));
  const problems = invalid ? [invalidSelector(invalid)] : [];
  const settings: ValidSettings = {};
  applySettings(
    settings,
    { subject, sourceLang: values['source-lang'], system },
    problems,
    (name) => `--${attributeOf(name)}`,
  );
  if (problems[0]) throw new Error(problems[0].message);
  if (settings.system === 'reader')
    throw new Error('--system stands in for the reader: use metric, us or uk.');
  return { report, selectors: { for: values.for, except }, settings };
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
      report: { type: 'string' },
      for: { type: 'string' },
      except: { type: 'string' },
      subject: { type: 'string' },
      'source-lang': { type: 'string' },
      system: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const { out, json } = values;
  const [word, ...paths] = positionals;
  const command = COMMANDS.find((name) => name === word);
  if (!command) {
    throw new Error(
      `${word ? `“${word}” is not a command` : 'There is no command'}: use check or render, or find.`,
    );
  }
  if (command !== 'render' && out !== undefined)
    throw new Error(`--out is for render: ${command} writes nothing.`);
  if (command === 'render' && json) throw new Error('--json is for check and find.');
  if (out === '') throw new Error('--out is empty: name a folder, or leave it out to render in place.');
  if (paths.length === 0 && !isPiped) {
    throw new Error(`There is nothing to ${command}: name a file or a folder.`);
  }

  const locales = values.locales.flatMap((list) => list.split(/[\s,]+/)).filter((tag) => tag !== '');
  return {
    command,
    paths: paths.length > 0 ? paths : [STANDARD_INPUT],
    locales,
    out,
    json,
    ...findOptions(command, values),
  };
}
