// The commands of siunitx 2 and 3 and of ConTeXt, and where they stand in a text.
import type { Span } from '../../quantity/model.js';
import { Scanner, stretchOf, type Stretch } from './scanner.js';

/** What a command's numbers are. `digits` is ConTeXt's. */
export type Shape = 'number' | 'range' | 'list' | 'product' | 'angle' | 'digits';

interface Signature {
  shape?: Shape;
  hasUnit?: boolean;
}

const SIGNATURES = new Map<string, Signature>(
  Object.entries({
    num: { shape: 'number' },
    tablenum: { shape: 'number' },
    complexnum: { shape: 'number' },
    numrange: { shape: 'range' },
    numlist: { shape: 'list' },
    numproduct: { shape: 'product' },
    qty: { shape: 'number', hasUnit: true },
    SI: { shape: 'number', hasUnit: true },
    complexqty: { shape: 'number', hasUnit: true },
    qtyrange: { shape: 'range', hasUnit: true },
    SIrange: { shape: 'range', hasUnit: true },
    qtylist: { shape: 'list', hasUnit: true },
    SIlist: { shape: 'list', hasUnit: true },
    qtyproduct: { shape: 'product', hasUnit: true },
    unit: { hasUnit: true },
    si: { hasUnit: true },
    ang: { shape: 'angle' },
    digits: { shape: 'digits' },
  } satisfies Record<string, Signature>),
);

/** A command with all its arguments. */
export interface Command extends Stretch {
  name: string;
  shape?: Shape;
  options?: Stretch;
  /** Two for a range, and else one or none. */
  numbers: Stretch[];
  /** What `\SI` sets before its number: `\SI{10}[\$]{\per\kg}`. */
  preUnit?: Stretch;
  unit?: Stretch;
}

export const MACRO = /\\[a-zA-Z]+/y;

/** What may stand between a number and its unit. */
export const GAP = /(?:[\s~]|\\[,;: ])*/y;

/** How a command is written, for a message: `\qty{number}{unit}`. Nothing for any other macro. */
export function usageOf(macro: string): string | undefined {
  const signature = SIGNATURES.get(macro.slice(1));
  return (
    signature && macro + '{number}'.repeat(countNumbers(signature)) + (signature.hasUnit ? '{unit}' : '')
  );
}

function countNumbers({ shape }: Signature): number {
  if (!shape) return 0;
  return shape === 'range' ? 2 : 1;
}

/** The `units` package has a value there, and the physics package a formula: `\unit[3]{m}`, `\qty[a + b]`. */
const OPTION_LIST = /^[\s,]*([a-z][a-z-]+\s*([=,]|$)|$)/i;

// One digit, macro or letter needs no braces: `\SI 5V`, `\si\metre`. But `\SI{5}mm` and `\SI{5}m/s` are no 5 m.
const ONE_DIGIT = /\s*\d(?![.,]?\d)/y;
const ONE_TOKEN = /(?:\\[a-zA-Z]+|\\%|[a-zA-Z])(?!\/?[a-zA-Z])/y;

function readArguments(scanner: Scanner): Command | undefined {
  const start = scanner.position;
  const name = scanner.take(MACRO)?.text.slice(1) ?? '';
  const signature = SIGNATURES.get(name);
  if (!signature) return undefined;
  const options = scanner.takeOptional();
  if (options && !OPTION_LIST.test(options.text)) return undefined;
  const numbers: Stretch[] = [];
  while (numbers.length < countNumbers(signature)) {
    const number = scanner.takeGroup() ?? scanner.take(ONE_DIGIT);
    if (!number) return undefined;
    numbers.push(number);
  }
  const preUnit = name === 'SI' ? scanner.takeOptional() : undefined;
  const unit = signature.hasUnit ? (scanner.takeGroup() ?? scanner.take(ONE_TOKEN)) : undefined;
  if (signature.hasUnit && !unit) return undefined;
  return { ...scanner.since(start), name, shape: signature.shape, options, numbers, preUnit, unit };
}

/** Takes the command that starts here, if it has all its arguments. */
export const takeCommand = (scanner: Scanner): Command | undefined =>
  scanner.attempt(() => readArguments(scanner));

/** The text of the command that starts at an index, if it has all its arguments. */
export const commandStartingAt = (text: string, index: number): string | undefined =>
  takeCommand(new Scanner(stretchOf(text, index)))?.text;

/** Any macro or escaped character, or the text up to the next. */
const ANYTHING_ELSE = /\\[a-zA-Z]+|\\[^]?|[^\\]+/y;

/** The commands of a text that have all their arguments, in order. */
export function commandsIn(text: string): Command[] {
  const scanner = new Scanner(stretchOf(text));
  const commands: Command[] = [];
  while (!scanner.atEnd) {
    const command = takeCommand(scanner);
    if (command) commands.push(command);
    else scanner.take(ANYTHING_ELSE);
  }
  return commands;
}

/** Where the commands of a running text stand. Each is a source that can be typeset. */
export const findCommands = (text: string): Span[] =>
  commandsIn(text).map(({ start, end }) => ({ start, end }));
