/*
 * A source in TeX.
 *
 *   source = command | [number] unit | { command | text }
 *   unit   = \unit{…} | \si{…} | macros
 */
import type { Context } from '../../context.js';
import type { Reading } from '../../extra.js';
import { factorsIn, type Factor, type Phrase, type Quantity, type Value } from '../../quantity/model.js';
import { Cursor, inputOf, type Purpose } from '../../read/cursor.js';
import { readValues } from '../../read/grammar/values.js';
import { asTyped, inputFor, read } from '../../read/index.js';
import { settleMeanings } from '../../read/meanings/index.js';
import { settleSize } from '../../read/meanings/size.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { commandsIn, usageOf, type Command } from './commands.js';
import { contextOfCommand, contextOfUnit } from './looks.js';
import { CHARACTERS, unitOfMacro } from './names.js';
import { readNumbers, readPlaces } from './numbers.js';
import { readOptions, type Manner } from './options.js';
import { stretchOf, type Stretch } from './scanner.js';
import { isSymbolic, readUnit } from './unit.js';
import { about, Unreadable } from './unreadable.js';

interface Input {
  source: string;
  context: Context;
  purpose: Purpose;
  /** Those that leave the value in doubt. */
  doubts: Diagnostic[];
  /** Those about options. */
  notes: Diagnostic[];
}

/** What was read, and the context that it is to be shown in. */
interface Outcome {
  phrase: Phrase;
  context: Context;
}

/** Reads a stretch by the ordinary grammar. Spaces take the place of all before it, so that its spans hold. */
function readPlain({ text, start }: Stretch, input: Input, context: Context, digitsOnly?: boolean): Phrase {
  const reading = read(' '.repeat(start) + text, context, { ...input.purpose, digitsOnly });
  (reading.isSure ? input.notes : input.doubts).push(...reading.diagnostics);
  return reading.phrase;
}

/** ConTeXt's `\unit` has a number or words, where siunitx's has symbols or macros. */
function isConTeXts({ name, shape, unit }: Command, { vocabulary }: Context): boolean {
  if (name !== 'unit') return shape === 'digits';
  const text = unit!.text.trim();
  if ((text.match(/\\[a-zA-Z]+/g) ?? []).some((macro) => !/^\\(pm|mp|times|cdot|mu|Omega)$/.test(macro)))
    return false;
  const isWord = (letters: string): boolean => {
    const named = vocabulary.findUnit(letters);
    return named ? named.symbol === undefined : letters === 'per';
  };
  return /^(?!1\s*\/)[-+(<>_.,\d]/.test(text) || (text.match(/[a-z]{3,}/gi) ?? []).some(isWord);
}

function readConTeXt(command: Command, manner: Manner, input: Input): Outcome {
  const context = input.context.with({
    ...manner.settings,
    form: input.context.settings.form === 'long' ? 'long' : undefined,
  });
  const digitsOnly = command.shape === 'digits' || input.purpose.digitsOnly;
  return { phrase: readPlain(command.unit ?? command.numbers[0]!, input, context, digitsOnly), context };
}

/** Gives a quantity its unit. A macro says what it means, but letters may mean what they do anywhere else. */
function addUnit(quantity: Quantity, typed: Stretch, manner: Manner, input: Input): void {
  const { source, context, purpose, doubts } = input;
  if (purpose.digitsOnly && typed.text.trim()) {
    throw new Unreadable(typed, 'unknown-word', 'is a unit, where only numbers are read', 'use <unit-text>');
  }
  const sticky = manner.isPerSticky ? 'rest' : 'next';
  const per = isSymbolic(typed) ? sticky : 'solidus';
  Object.assign(quantity, {
    unit: readUnit(typed, { vocabulary: context.vocabulary, per, doubts }),
    apart: true,
  });
  const site = { part: quantity, input: inputOf(source, [], context, purpose) };
  const factors = factorsIn(quantity.unit);
  if (per === 'solidus' || factors.some(({ ambiguity }) => ambiguity)) settleMeanings([site]);
  else for (const factor of factors) settleSize(factor, site);
}

function addCurrency(quantity: Quantity, preUnit: Stretch): void {
  const typed = preUnit.text.trim();
  const currency = CHARACTERS.get(typed) ?? typed;
  if (!/^\p{Sc}$/u.test(currency)) {
    throw new Unreadable(preUnit, 'unknown-word', 'is no sign of a currency', 'move it before the command');
  }
  Object.assign(quantity, { unit: [{ currency }, ...quantity.unit], currencyFirst: true });
}

const ANGLE_UNITS = ['degree', 'arcminute', 'arcsecond'];

function readAngle(command: Command, manner: Manner, { context }: Input): Quantity[] {
  const places = readPlaces(command.numbers[0]!, manner);
  if (places.length > ANGLE_UNITS.length) {
    throw new Unreadable(command, 'ambiguous-number', 'has too many parts', 'write degrees;minutes;seconds');
  }
  const parts = places.flatMap((values, index): Quantity[] => {
    const unit: Factor[] = [unitOfMacro(ANGLE_UNITS[index]!, context.vocabulary)!];
    return values.length > 0 ? [{ values, unit, span: spanOf(command) }] : [];
  });
  return parts.map((part, index) => (index > 0 ? { ...part, joint: 'mixed' } : part));
}

const spanOf = ({ start, end }: Stretch): Quantity['span'] => ({ start, end });

/** With `parse-numbers=false`, the ordinary grammar may know the number: `10^{3}`, `1/2`. */
function readUnparsed(command: Command, input: Input): Value[] {
  return command.numbers.flatMap((number, index) => {
    const [only, more] = readPlain(number, { ...input, notes: [] }, input.context, true);
    if (more || !only || !('values' in only) || only.bracketed) {
      throw new Unreadable(
        number,
        'ambiguous-number',
        'is mathematics, and no number',
        'put the command in a formula',
      );
    }
    return index > 0 ? only.values.with(0, { ...only.values[0]!, joint: 'range' }) : only.values;
  });
}

/** Each side of a product has the unit, whatever that measures. */
function repeatInProduct(quantity: Quantity, { settings }: Context): Quantity[] {
  const { values, unit } = quantity;
  const isProduct = values.length > 1 && values.slice(1).every(({ joint }) => joint === 'by');
  if (!isProduct || unit.length === 0 || settings.rangeUnit !== 'all') return [quantity];
  return values.map((value) => ({
    ...quantity,
    joint: value.joint,
    values: [{ ...value, joint: undefined }],
  }));
}

function readCommand(command: Command, input: Input, unit = command.unit): Outcome {
  const manner = readOptions(command.options, input.notes);
  if (isConTeXts(command, input.context)) return readConTeXt(command, manner, input);
  if (command.shape === 'angle') {
    const phrase = readAngle(command, manner, input);
    return {
      phrase,
      context: contextOfCommand(
        input.context,
        manner,
        phrase.flatMap(({ values }) => values),
      ),
    };
  }

  const values = manner.isUnparsed ? readUnparsed(command, input) : readNumbers(command, manner);
  // siunitx takes every typed digit as significant, in any notation.
  if (manner.settings?.notation) for (const { numeral } of values) numeral.keepsZeros = true;
  const quantity: Quantity = { values, unit: [], span: spanOf(command) };
  if (unit) addUnit(quantity, unit, manner, input);
  if (command.preUnit) addCurrency(quantity, command.preUnit);
  if (manner.isBracketed && values.length > 1 && unit) quantity.bracketed = true;
  const per = unit && isSymbolic(unit) ? manner.per : undefined;
  const context = contextOfCommand(input.context, { ...manner, per }, values);
  const isEmpty = values.length === 0 && quantity.unit.length === 0;
  return { phrase: isEmpty ? [] : repeatInProduct(quantity, context), context };
}

const GAP = /^(?:[\s~]|\\[,;: ])*/;

const isGap = (text: string): boolean => GAP.exec(text)![0] === text;

const isUnitCommand = (command: Command, context: Context): boolean =>
  command.shape === undefined && !isConTeXts(command, context);

/** The unit that ends a source from some place on: one command, or bare macros. */
function unitFrom(
  start: number,
  commands: Command[],
  { source, context }: Input,
): Pick<Command, 'unit' | 'options'> | undefined {
  const [command, more] = commands.filter((each) => each.start >= start);
  if (!command) return { unit: stretchOf(source, start + GAP.exec(source.slice(start))![0].length) };
  const isAlone = !more && isGap(source.slice(start, command.start) + source.slice(command.end));
  return isAlone && isUnitCommand(command, context) ? command : undefined;
}

/** `\num{5}\,\si{\metre}`, `100 \GeV`, `\metre\per\second`. */
function readNumberAndUnit(commands: Command[], input: Input): Outcome | undefined {
  const { source, context } = input;
  const [first] = commands;
  if (first?.numbers.length && !first.unit && first.shape !== 'angle' && first.shape !== 'digits') {
    const { unit, options } =
      (isGap(source.slice(0, first.start)) && unitFrom(first.end, commands, input)) || {};
    return unit && !options ? readCommand(first, input, unit) : undefined;
  }

  // LaTeX prints a number outside a command as it stands, so it is read as any other is.
  const cursor = new Cursor(inputFor(source.slice(0, first?.start), context));
  const numberEnd = cursor.attempt(readValues) ? cursor.peek(-1).end : 0;
  const { unit, options } = unitFrom(numberEnd, commands, input) ?? {};
  if (!unit) return undefined;
  const [number, more] = readPlain(stretchOf(source, 0, numberEnd), input, context, true);
  if (more || (number && !('values' in number))) return undefined;
  const manner = readOptions(options, input.notes);
  const quantity: Quantity = { values: [], unit: [], ...number, span: { start: 0, end: source.length } };
  addUnit(quantity, unit, manner, input);
  return {
    phrase: [quantity],
    context: contextOfUnit(context, { ...(manner.per && { per: manner.per }), ...manner.settings }),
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
