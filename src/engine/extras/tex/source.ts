/*
 * A source in TeX.
 *
 *   source = command | [number] unit | { command | text }
 *   unit   = \unit{…} | \si{…} | macros
 */
import type { Context } from '../../context.js';
import type { Reading } from '../../extra.js';
import { isQuantity, type Phrase, type Quantity } from '../../quantity/model.js';
import { Cursor, type Purpose } from '../../read/cursor.js';
import { readValues } from '../../read/grammar/values.js';
import { asTyped, inputFor } from '../../read/index.js';
import {
  addUnit,
  isConTeXts,
  readCommand,
  readPlain,
  settingsOfUnit,
  type Input,
  type Outcome,
} from './command.js';
import { commandsIn, GAP, usageOf, type Command } from './syntax.js';
import { contextOfUnit } from './looks.js';
import { readOptions } from './options.js';
import { Scanner, stretchOf, type Stretch } from './scanner.js';
import { CHARACTERS, isSureAlone, prefixOfMacro, unitOfMacro } from './unit/macros.js';
import { about, Unreadable } from './unreadable.js';

const withoutGap = (text: string): string => text.slice(new Scanner(stretchOf(text)).take(GAP)!.end);

const isGap = (text: string): boolean => withoutGap(text) === '';

const isUnitCommand = (command: Command, context: Context): boolean =>
  command.shape === undefined && !isConTeXts(command, context);

/** A subscript, which may hold anything, a macro, or a word. */
const NAMES = /(?:_|\\of)\s*(?:\{[^{}]*\}|\p{L})|\\([a-zA-Z]+)|(\p{L}+)/gu;

/** Where no command says that a unit follows, each of its names must: `5 \dag`, `5\text{ ft tall}`. */
function bareUnit(start: number, { source, context: { vocabulary }, doubts }: Input): Stretch {
  const unit = stretchOf(source, source.length - withoutGap(source.slice(start)).length);
  for (const { 0: typed, 1: macro, 2: word, index } of unit.text.matchAll(NAMES)) {
    const name = stretchOf(source, unit.start + index, unit.start + index + typed.length);
    if (word && !vocabulary.findUnit(word) && !vocabulary.findKeyword(word, 'prefix')) {
      doubts.push(about(name, 'unknown-word', 'is not a known unit', 'check it', 'move it outside'));
    }
    const isUnit =
      macro && !CHARACTERS.has(typed) && !prefixOfMacro(macro, vocabulary) && unitOfMacro(macro, vocabulary);
    if (isUnit && !isSureAlone(macro, vocabulary)) {
      throw new Unreadable(
        name,
        'ambiguous-unit',
        'may be no unit',
        'write it in letters',
        'put it in \\unit{…}',
      );
    }
  }
  return unit;
}

/** The unit that ends a source from some place on: one command, or bare macros. */
function unitFrom(
  start: number,
  commands: Command[],
  input: Input,
): Pick<Command, 'unit' | 'options'> | undefined {
  const { source, context } = input;
  const [command, more] = commands.filter((each) => each.start >= start);
  if (!command) return { unit: bareUnit(start, input) };
  const isAlone = !more && isGap(source.slice(start, command.start) + source.slice(command.end));
  return isAlone && isUnitCommand(command, context) ? command : undefined;
}

/** `\num{5}\,\si{\metre}`, `100 \GeV`, `\metre\per\second`. */
function readNumberAndUnit(commands: Command[], input: Input): Outcome | undefined {
  const { source, context } = input;
  const [first] = commands;
  if (first?.numbers.length && !first.unit && first.shape !== 'angle' && first.shape !== 'digits') {
    if (!isGap(source.slice(0, first.start))) return undefined;
    const { unit, options } = unitFrom(first.end, commands, input) ?? {};
    return unit && !options ? readCommand(first, input, unit) : undefined;
  }

  // LaTeX prints a number outside a command as it stands, so it is read as any other is.
  const cursor = new Cursor(inputFor(source.slice(0, first?.start), context));
  const numberEnd = cursor.attempt(readValues) ? cursor.peek(-1).end : 0;
  const { unit, options } = unitFrom(numberEnd, commands, input) ?? {};
  if (!unit) return undefined;
  const [number, more] = readPlain(stretchOf(source, 0, numberEnd), input, context, true);
  if (more || (number && !isQuantity(number))) return undefined;
  const manner = readOptions({ options }, input.notes);
  const quantity: Quantity = { values: [], unit: [], ...number, span: { start: 0, end: source.length } };
  addUnit(quantity, unit, manner, input);
  return {
    phrase: [quantity],
    context: contextOfUnit(context, { ...settingsOfUnit(unit, manner), ...manner.settings }),
  };
}

/** Commands with text between them, which may change what they mean. */
function readAmongText(commands: Command[], input: Input): Outcome {
  const { source } = input;
  const cure = 'give each command an element of its own, and move the rest outside';
  const explanation = [stretchOf(source), 'unknown-word', 'is more than one command', cure] as const;
  // One source has one set of settings.
  if (new Set(commands.map(({ options }) => options?.text)).size !== 1) throw new Unreadable(...explanation);
  input.doubts.push(about(...explanation));
  const outcomes = commands.map((command) => readCommand(command, input));
  const textBefore = (index: number): Phrase => [
    { prose: source.slice(commands[index - 1]?.end ?? 0, commands[index]?.start), kind: 'word' },
  ];
  const phrase = outcomes.flatMap((outcome, index) => [...textBefore(index), ...outcome.phrase]);
  return { phrase: [...phrase, ...textBefore(commands.length)], context: outcomes[0]!.context };
}

function readSource(input: Input): Outcome {
  const { source } = input;
  const commands = commandsIn(source);
  const [first] = commands;
  if (first?.text === source.trim()) return readCommand(first, input);

  const broken = [...source.matchAll(/\\[a-zA-Z]+/g)].find(
    ({ 0: macro, index }) => usageOf(macro) && !commands.some(({ start }) => start === index),
  );
  if (broken) {
    const stretch = stretchOf(source, broken.index);
    throw new Unreadable(stretch, 'unbalanced-bracket', 'is no whole command', `write ${usageOf(broken[0])}`);
  }
  return readNumberAndUnit(commands, input) ?? readAmongText(commands, input);
}

/** Reads a source that holds a command or the macro of a unit. What cannot be read is shown as typed. */
export function readTeX(source: string, context: Context, purpose: Purpose): Reading {
  const input: Input = { source, context, purpose, doubts: [], notes: [] };
  try {
    const outcome = readSource(input);
    const isSure = input.doubts.length === 0;
    return { ...outcome, diagnostics: [...input.notes, ...input.doubts], isRewritable: isSure, isSure };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return asTyped(source, error.diagnostic);
  }
}
