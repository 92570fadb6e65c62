// The powers and subscripts of a unit.
import { level } from '../../../read/grammar/power.js';
import { lowerDigits } from '../../../support/lowered.js';
import { Scanner, type Stretch } from '../scanner.js';
import { failAt, malformed, readCharacterMacro, TRANSPARENT } from './input.js';

const POWERS: Record<string, string | undefined> = { square: '2', squared: '2', cubic: '3', cubed: '3' };

/** The argument of `^`, `_` or a macro. A sign needs braces in TeX, but nobody means `m^-1` otherwise. */
function readArgument(scanner: Scanner, start: number): Stretch {
  const argument = scanner.takeGroup() ?? scanner.take(/\s*(?:[-+]?\d+|\p{L}|\\[a-zA-Z]+(?:\{[^{}]*\})?)/uy);
  if (!argument) throw malformed(scanner.since(start), 'lacks its argument', 'give it in braces');
  return argument;
}

function readPowerArgument(scanner: Scanner, start: number): string {
  const { text } = readArgument(scanner, start);
  const spelled = text.replace(/\\[dt]?frac\s*\{?(\d+)\}?\s*\{?(\d+)\}?/, '$1/$2').replace(/[\s{}]/g, '');
  const power = level(spelled).replace(/^\+/, '').replace(',', '.');
  if (/^-?\d+([./]\d+)?$/.test(power)) return power;
  throw malformed(scanner.since(start), 'is no power', 'write one such as 2, -1 or 1/2');
}

export function readPowerBefore(scanner: Scanner): string | undefined {
  const word = scanner.take(/\\(?:square|cubic|raiseto)(?![a-zA-Z])/y);
  return word && (POWERS[word.text.slice(1)] ?? readPowerArgument(scanner, word.start));
}

export function readPowerAfter(scanner: Scanner): string | undefined {
  const raised = scanner.take(/⁻?[⁰¹²³⁴-⁹]+/y);
  if (raised) return level(raised.text);
  const word = scanner.take(/\^(?!\s*\{?\\(?:circ|prime))|\\(?:squared|cubed|tothe)(?![a-zA-Z])/y);
  return word && (POWERS[word.text.slice(1)] ?? readPowerArgument(scanner, word.start));
}

export function readQualifier(scanner: Scanner): string | undefined {
  const word = scanner.take(/_|\\of(?![a-zA-Z])/y);
  if (!word) return undefined;
  const inner = new Scanner(readArgument(scanner, word.start));
  let text = '';
  while (!inner.atEnd) {
    const skipped = inner.take(TRANSPARENT);
    if (skipped) text += /\s/.test(skipped.text) ? ' ' : '';
    else text += readCharacterMacro(inner) ?? inner.take(/[^\\]/y)?.text ?? failAt(inner);
  }
  // A subscript within a subscript, as in `kg_{CO_2}`.
  return text.trim().replace(/_(\d+)/g, (_, digits: string) => lowerDigits(digits));
}
