import type { Diagnostic } from './diagnostic.js';

const SIZES = ['normal', 'small', 'medium', 'big', 'none'] as const;

/** A rule for free-form values: a test, and what to tell the author when it fails. */
interface Rule {
  accepts: (value: string) => boolean;
  expects: string;
}

const matching = (pattern: RegExp, expects: string): Rule => ({
  accepts: (value) => pattern.test(value),
  expects,
});

// The pattern keeps a colour from leaving its declaration in `toHTML`; only a browser knows the names.
const isColor = (value: string): boolean =>
  /^[\w#(),.%/ +-]+$/.test(value) &&
  ((globalThis as { CSS?: { supports(property: string, value: string): boolean } }).CSS?.supports(
    'color',
    value,
  ) ??
    true);

/** Every setting with its valid values: the source of the attributes, the validation and the types. */
export const SETTINGS = {
  space: SIZES,
  separator: SIZES,
  method: ['0', '1', '2', '3', '4', '5', '6', 'locale'],
  order: ['normal', 'reverse'],
  language: matching(/./, 'a name'),
  alternative: ['text', 'mathematics'],
  color: { accepts: isColor, expects: 'a CSS colour' },
  font: matching(
    /^(?:(?:normal|bold|italic|sans|serif|mono)(?:[\s,]+|$))+$/,
    'any of normal, bold, italic, sans, serif, mono',
  ),
  places: matching(/^\d+$/, 'a whole number from 0'),
  figures: matching(/^0*[1-9]\d*$/, 'a whole number from 1'),
  notation: ['plain', 'scientific', 'engineering', 'prefix'],
  group: ['auto', 'none'],
  uncertainty: ['compact', 'separate'],
  per: ['solidus', 'power', 'fraction'],
  rangeUnit: ['repeat'],
  form: ['symbol', 'long'],
  columns: ['decimal'],
} as const;

export type SettingName = keyof typeof SETTINGS;

type ValueOf<Name extends SettingName> = (typeof SETTINGS)[Name] extends readonly (infer Choice)[]
  ? Choice
  : string;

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

/** Lays the valid values of `given` over `inherited`, and reports the others. */
export function applySettings(
  inherited: ValidSettings,
  given: TypesetSettings,
  diagnostics: Diagnostic[],
): ValidSettings {
  let own: Record<string, string | undefined> | undefined;
  for (const name of SETTING_NAMES) {
    const raw = given[name] ?? '';
    const typed = raw === '' ? raw : String(raw).trim();
    if (!typed) continue;
    const rule: Rule | readonly string[] = SETTINGS[name];
    // Custom properties in a colour are case-sensitive.
    const value = name === 'color' ? typed : typed.toLowerCase();
    if ('accepts' in rule ? rule.accepts(value) : rule.includes(value)) (own ??= {})[name] = value;
    else {
      const valid = 'accepts' in rule ? rule.expects : rule.join(', ');
      diagnostics.push(invalidSetting(`“${typed}” is not valid for ${name}: use ${valid}.`));
    }
  }
  // Two ways to round cannot both hold, so the nearer one wins.
  if (own?.places) own.figures ??= undefined;
  return own ? { ...inherited, ...own } : inherited;
}
