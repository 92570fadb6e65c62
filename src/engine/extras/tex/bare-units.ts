// The macros of a unit after a number in a formula, with no command around them: `100\,\GeV`.
import { isSI, type Vocabulary } from '../../vocabulary/index.js';
import type { Scanner } from './scanner.js';
import { GAP } from './syntax.js';
import { isSureAlone, prefixOfMacro, unitOfMacro } from './unit/macros.js';

const LEADS = /\s*\\(?:per|square|cubic)(?![a-zA-Z])/y;
const ENDINGS = /\s*\\(?:(?:squared|cubed)(?![a-zA-Z])|(?:tothe|of)\{[^{}]*\})/y;

/** A macro that is given an argument is someone else's: `\gray{x}`. */
const takeName = (scanner: Scanner): string =>
  scanner
    .take(/\s*\\[a-zA-Z]+(?![a-zA-Z]|\{[^}])/y)
    ?.text.trim()
    .slice(1) ?? '';

/** On its own, only a unit of the SI or of the page is sure, and a short one such as `\dm` may be the author's macro. */
function takeFactor(scanner: Scanner, vocabulary: Vocabulary): true | undefined {
  const start = scanner.position;
  while (scanner.take(LEADS));
  scanner.attempt(() => prefixOfMacro(takeName(scanner), vocabulary)?.base);
  const isLed = scanner.position > start;
  const name = takeName(scanner);
  const unit = unitOfMacro(name, vocabulary)?.unit;
  if (
    !unit ||
    !(isLed || (name.length > 2 && isSureAlone(name, vocabulary) && (isSI(unit) || unit.registered)))
  )
    return undefined;
  scanner.take(ENDINGS);
  return true;
}

export function takeBareUnit(scanner: Scanner, vocabulary: Vocabulary): string | undefined {
  scanner.take(GAP);
  const start = scanner.position;
  while (scanner.attempt(() => takeFactor(scanner, vocabulary)));
  return scanner.since(start).text || undefined;
}
