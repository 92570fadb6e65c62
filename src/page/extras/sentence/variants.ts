// The sentence has no rules of conversion. It asks the engine again, under other settings, and compares the answers.
import { toText, type TypesetResult } from '../../../engine/index.js';
import type { Scope } from '../../page.js';

export const unconverted = (scope: Scope): Scope =>
  scope.with({ to: undefined, system: undefined, step: undefined, via: undefined });

export const asDifference = (scope: Scope): Scope => scope.with({ temperature: 'difference' });

/** Gives a size to `350F` and to a cup of no stated country. That is near enough to compare by, and is never shown. */
export function lenient(scope: Scope): Scope {
  const { subject = 'everyday', sourceLang = 'en' } = scope.settings;
  const regional = /^en\b/.test(sourceLang) ? 'en-US' : sourceLang;
  return unconverted(scope).with({ subject, sourceLang: regional, temperature: undefined });
}

export const areAlike = (a: TypesetResult, b: TypesetResult): boolean =>
  toText(a) === toText(b) && a.diagnostics.length === b.diagnostics.length;
