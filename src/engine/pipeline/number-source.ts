// A number from a program has no author, so neither a language's marks nor a habit of typing says what it means.
import type { ValidSettings } from '../settings/declarations.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { invalidValue } from '../support/wrong-types.js';

/** The text to typeset, with what was doubtful in finding it. */
export interface SourceText {
  text: string;
  diagnostics: readonly Diagnostic[];
  /** What its origin changes in the settings. */
  changes?: ValidSettings;
}

/** For a number that a program gives with no `unit`. */
export const AS_NUMBER: ValidSettings = { origin: 'number' };
const AS_TEXT: ValidSettings = { origin: 'no-number' };

const NUMBER = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** What a template prints for a reading that is not there. */
const MISSING = /^(?:|null|undefined|NaN|[-+]?Infinity)$/;
/** A unit may open with a power of ten, as a blood count's `10^9/L` does. */
const SCALE = /^(?:[×x] ?)?(?=10[\^*⁻⁰¹²³⁴-⁹])/;
/** Other digits would join those of the number. The 1 of `1/s` does not. */
const OTHER_DIGITS = /^(?!1\/\D)[\d.,]/;

export const isNumberText = (text: string): boolean => NUMBER.test(text.trim());

function problemWith(number: string, unit: string): Diagnostic | undefined {
  if (!isNumberText(number)) {
    const cures = ['write a number such as 1234.5 or 1e-7', { text: 'leave out unit', needs: 'unit' }];
    return invalidValue('value', number, { reason: 'with a unit, it is one number', cures });
  }
  if (SCALE.test(unit) || !OTHER_DIGITS.test(unit)) return undefined;
  return invalidValue('unit', unit, { cures: ['use a unit with no number before it, such as km or m/s'] });
}

/** JavaScript prints 0.1 + 0.2 − 0.3 with an exponent. Nobody means the places of that, or wants it on a result. */
function notationFor(number: string, { places, figures }: ValidSettings): ValidSettings['notation'] {
  if (places !== undefined && figures === undefined) return 'plain';
  return /e/i.test(number) ? 'auto' : undefined;
}

/** The source that `value` and `unit` make. */
export function numberSource(value: string, unit: string, settings: ValidSettings): SourceText {
  const number = value.trim();
  if (MISSING.test(number)) return { text: '—', diagnostics: [], changes: AS_TEXT };
  const problem = problemWith(number, unit);
  if (problem) return { text: `${number} ${unit}`, diagnostics: [problem], changes: AS_TEXT };
  const changes: ValidSettings = {
    ...AS_NUMBER,
    // A German reader would take the point of 1.125 for a group mark.
    method: settings.method ?? 'locale',
    notation: settings.notation ?? (SCALE.test(unit) ? undefined : notationFor(number, settings)),
  };
  return { text: `${number} ${unit.replace(SCALE, '× ')}`, diagnostics: [], changes };
}
