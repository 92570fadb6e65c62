import type { Diagnostic } from './diagnostic.js';

const SIZES = ['normal', 'small', 'medium', 'big', 'none'] as const;

/** A rule for free-form values: a pattern, and what to tell the author when it fails. */
type Rule = readonly [pattern: RegExp, expected: string];

/** Every setting with its valid values: the source of the attributes, the validation and the types. */
export const SETTINGS = {
  space: SIZES,
  separator: SIZES,
  method: ['0', '1', '2', '3', '4', '5', '6', 'locale'],
  order: ['normal', 'reverse'],
  language: [/./, ''],
  alternative: ['text', 'mathematics'],
  // The pattern keeps a colour from leaving its declaration in `toHTML`.
  color: [/^[\w#(),.%/ +-]+$/, 'a CSS colour'],
  font: [/^((normal|bold|italic|sans|serif|mono)\b[ ,]*)+$/, 'normal, bold, italic, sans, serif, mono'],
  places: [/^\d+$/, 'a count from 0'],
  figures: [/^[1-9]\d*$/, 'a count from 1'],
  notation: ['plain', 'scientific', 'engineering', 'prefix'],
  group: ['auto', 'none'],
  uncertainty: ['compact', 'separate'],
  per: ['solidus', 'power', 'fraction'],
  rangeUnit: ['repeat'],
  form: ['symbol', 'long'],
  columns: ['decimal'],
} as const;

export type SettingName = keyof typeof SETTINGS;

type ValueOf<Name extends SettingName> = (typeof SETTINGS)[Name] extends Rule
  ? string
  : (typeof SETTINGS)[Name][number];

/** Settings that passed validation. */
export type ValidSettings = { [Name in SettingName]?: ValueOf<Name> };

/** Settings as a program gives them: counts and methods may be numbers. */
export type TypesetSettings = Omit<ValidSettings, 'method' | 'places' | 'figures'> & {
  method?: ValueOf<'method'> | 0 | 1 | 2 | 3 | 4 | 5 | 6;
  places?: number | string;
  figures?: number | string;
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const invalidSetting = (message: string): Diagnostic => ({
  code: 'invalid-setting',
  message,
  start: 0,
  end: 0,
});

/** Only a browser knows the names of the colours. */
const isColor = (value: string): boolean =>
  (globalThis as Partial<typeof globalThis>).CSS?.supports('color:' + value) ?? true;

/** Writes the valid values of `given` into `settings`, and reports the others. */
export function applySettings(
  settings: ValidSettings,
  given: TypesetSettings,
  diagnostics: Diagnostic[],
): void {
  for (const name of SETTING_NAMES) {
    const typed = given[name] ?? '';
    if (typed === '') continue;
    // Custom properties in a colour are case-sensitive.
    const value = (name === 'color' ? String(typed) : String(typed).toLowerCase()).trim();
    const choices: readonly (string | RegExp)[] = SETTINGS[name];
    const [pattern, expected] = choices as Rule;
    const isFree = pattern instanceof RegExp;
    if (isFree ? pattern.test(value) && (name !== 'color' || isColor(value)) : choices.includes(value)) {
      // Two ways to round cannot both hold, so the nearer one wins.
      if (name === 'places') delete settings.figures;
      (settings as Record<string, string>)[name] = value;
    } else
      diagnostics.push(
        invalidSetting(`“${value}” is not valid for ${name}: use ${isFree ? expected : choices.join(', ')}.`),
      );
  }
}
