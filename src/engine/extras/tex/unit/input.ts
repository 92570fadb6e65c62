// What the rules for a unit share.
import type { Diagnostic } from '../../../support/diagnostic.js';
import type { Vocabulary } from '../../../vocabulary/index.js';
import { CHARACTERS } from './macros.js';
import type { Scanner, Stretch } from '../scanner.js';
import { Unreadable } from '../unreadable.js';

/** What holds for the whole of a unit. */
export interface UnitInput {
  vocabulary: Vocabulary;
  /** What a `\per` does. */
  per: 'next' | 'rest' | 'solidus';
  doubts: Diagnostic[];
}

/** Braces, spaces and fonts do not change which unit it is. */
export const TRANSPARENT =
  /(?:[\s{}$]|\\!|\\(?:text(?:rm|up|normal)?|math(?:rm|it)|mbox|ensuremath|rm|bf|it|sf|left|right)(?![a-zA-Z]))+/y;

const OF_THE_GRAMMAR = /^\\(per|squared?|cubic|cubed|tothe|raiseto|of)$/;
const ANY_MACRO = /\\[a-zA-Z]+|\\[^]/y;

export const malformed = (stretch: Stretch, cause: string, cure: string): Unreadable =>
  new Unreadable(stretch, 'unknown-word', cause, cure);

export const readCharacterMacro = (scanner: Scanner): string | undefined =>
  scanner.attempt(() => CHARACTERS.get(scanner.take(ANY_MACRO)?.text ?? ''));

/** Says what is wrong with whatever comes next. */
export function failAt(scanner: Scanner): never {
  const macro = scanner.take(ANY_MACRO);
  if (macro && OF_THE_GRAMMAR.test(macro.text)) throw malformed(macro, 'lacks its unit', 'add the unit');
  if (macro) {
    const registering = { text: 'register it with <units-register>', needs: 'units-register' };
    throw new Unreadable(
      macro,
      'unknown-word',
      'is no macro of a unit',
      'write the unit in letters',
      registering,
    );
  }
  const character = scanner.take(/[^]/uy);
  throw character
    ? malformed(character, 'cannot stand there in a unit', 'move it outside the command')
    : malformed(scanner.whole, 'ends before its unit', 'add the unit');
}
