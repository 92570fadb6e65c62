// One command, read into the quantities that it stands for.
import type { Context } from '../../context.js';
import {
  factorsIn,
  isQuantity,
  type Factor,
  type Phrase,
  type Quantity,
  type Span,
  type Value,
} from '../../quantity/model.js';
import { inputOf, type Purpose } from '../../read/cursor.js';
import { read } from '../../read/index.js';
import { settleMeanings } from '../../read/meanings/index.js';
import { settleSize } from '../../read/meanings/size.js';
import type { ValidSettings } from '../../settings/declarations.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { commandsIn, type Command } from './syntax.js';
import { contextOfCommand, inSymbols } from './looks.js';
import { readNumbers, readPlaces } from './numbers.js';
import { readOptions, type Manner } from './options.js';
import type { Stretch } from './scanner.js';
import { isSymbolic, readUnit } from './unit/index.js';
import { CHARACTERS, unitOfMacro } from './unit/macros.js';
import { Unreadable } from './unreadable.js';

export interface Input {
  source: string;
  context: Context;
  purpose: Purpose;
  /** Those that leave the value in doubt. */
  doubts: Diagnostic[];
  /** Those about options. */
  notes: Diagnostic[];
}

/** What was read, and the context that it is to be shown in. */
export interface Outcome {
  phrase: Phrase;
  context: Context;
}

/** Reads a stretch by the ordinary grammar. Spaces take the place of all before it, so that its spans hold. */
export function readPlain(stretch: Stretch, input: Input, context: Context, digitsOnly?: boolean): Phrase {
  const { text, start } = stretch;
  if (commandsIn(text).length > 0)
    throw new Unreadable(stretch, 'unknown-word', 'is inside another command', 'move it outside');
  const reading = read(' '.repeat(start) + text, context, { ...input.purpose, digitsOnly });
  (reading.isSure ? input.notes : input.doubts).push(...reading.diagnostics);
  return reading.phrase;
}

/** ConTeXt's `\unit` has a number or words, where siunitx's has symbols or macros. */
export function isConTeXts({ name, shape, unit }: Command, { vocabulary }: Context): boolean {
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
  const context = input.context.with({ ...inSymbols(input.context.settings), ...manner.settings });
  const digitsOnly = command.shape === 'digits' || input.purpose.digitsOnly;
  return { phrase: readPlain(command.unit ?? command.numbers[0]!, input, context, digitsOnly), context };
}

/** Gives a quantity its unit. A macro says what it means, but letters may mean what they do anywhere else. */
export function addUnit(quantity: Quantity, typed: Stretch, manner: Manner, input: Input): void {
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

/** siunitx rearranges only a unit that is all macros, and prints a dot that is typed. */
export function settingsOfUnit(unit: Stretch, { per }: Manner): ValidSettings {
  if (/\\cdot|[·⋅]/.test(unit.text)) return { separator: 'normal' };
  return per && isSymbolic(unit) ? { per } : {};
}

function addCurrency(quantity: Quantity, preUnit: Stretch): void {
  const typed = preUnit.text.trim();
  const currency = CHARACTERS.get(typed) ?? typed;
  if (!/^\p{Sc}$/u.test(currency)) {
    throw new Unreadable(preUnit, 'unknown-word', 'is no sign of a currency', 'move it before the command');
  }
  Object.assign(quantity, { unit: [{ currency }, ...quantity.unit], currencyFirst: true });
}

const spanOf = ({ start, end }: Stretch): Span => ({ start, end });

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

/** With `parse-numbers=false`, the ordinary grammar may know the number: `10^{3}`, `1/2`. */
function readUnparsed(command: Command, input: Input): Value[] {
  return command.numbers.flatMap((number, index) => {
    if (command.numbers.length === 1 && number.text.trim() === '') return [];
    const [only, more] = readPlain(number, { ...input, notes: [] }, input.context, true);
    if (more || !isQuantity(only) || only.bracketed) {
      throw new Unreadable(
        command,
        'ambiguous-number',
        'has mathematics for its number',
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

export function readCommand(command: Command, input: Input, unit = command.unit): Outcome {
  const manner = readOptions(command, input.notes);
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
  const settings = { ...(unit && settingsOfUnit(unit, manner)), ...manner.settings };
  const context = contextOfCommand(input.context, { ...manner, settings }, values);
  const isEmpty = values.length === 0 && quantity.unit.length === 0;
  return { phrase: isEmpty ? [] : repeatInProduct(quantity, context), context };
}
