// Programs and templates can pass anything. These checks report what is of the wrong type, and never throw.
import { diagnose, type Cures, type Diagnostic, type Explanation } from './diagnostic.js';

export const invalidSetting = (cause: string, ...cures: [Cures[0], ...Cures]): Diagnostic =>
  diagnose('invalid-setting', { cause, cures });

/** For a value that a setting does not take. */
export const invalidValue = (
  setting: string,
  value: string,
  advice: Omit<Explanation, 'cause'>,
): Diagnostic => ({
  ...diagnose('invalid-setting', { ...advice, cause: `“${value}” is not valid for ${setting}` }),
  setting,
});

/** The text that a value stands for, if any. It is empty for `null` and `undefined`, which count as unset. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'symbol' || typeof value === 'function') return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- The default form is refused below.
    const text = String(value);
    return text.includes('[object ') ? undefined : text;
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export const wrongType = (name: string, value: unknown, expected: string): Diagnostic =>
  invalidSetting(`“${name}” cannot be ${kindOf(value)}`, `use ${expected}`);
