import { DIRECTIONS } from '../arithmetic/decimal.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { asText, invalidValue, wrongType } from '../support/wrong-types.js';
import { isLanguage, normalizeTag } from '../support/locale.js';

/** A setting whose values cannot be listed. */
interface FreeForm {
  accepts(value: string): boolean;
  /** What to tell the author when it does not. */
  expected: string;
  /** Symbols and custom properties change their meaning with their case. */
  keepsCase?: boolean;
  /** For the WordPress plugin's server, which cannot call `accepts`. */
  pattern?: RegExp;
}

const matching = (pattern: RegExp, expected: string): FreeForm => ({
  accepts: (value) => pattern.test(value),
  expected,
  pattern,
});

/** The pattern keeps a colour from leaving its declaration in `toHTML`. Only a browser knows the names. */
function isColor(value: string): boolean {
  const { CSS } = globalThis as Partial<typeof globalThis>;
  return /^[\w#(),.%/ +-]+$/.test(value) && (CSS?.supports('color', value) ?? true);
}

const SYSTEMS = ['metric', 'us', 'uk'] as const;
export type SystemName = (typeof SYSTEMS)[number];

/** What a reader can choose. */
export type ReaderSystem = SystemName | 'none';

const SIZES = ['normal', 'small', 'medium', 'big', 'none'] as const;

/** Every setting with its valid values: the source of the attributes, the validation and the types. */
export const SETTINGS = {
  space: SIZES,
  separator: SIZES,
  method: ['0', '1', '2', '3', '4', '5', '6', 'locale'],
  order: ['normal', 'reverse'],
  language: matching(/./, 'the name of a label set'),
  sourceLang: {
    accepts: (tag: string) => isLanguage(normalizeTag(tag)),
    expected: 'a language tag, such as de or en-US',
  },
  alternative: ['text', 'mathematics'],
  color: { accepts: isColor, expected: 'a CSS colour', keepsCase: true },
  font: matching(
    /^((normal|bold|italic|sans|serif|mono)\b[ ,]*)+$/,
    'normal, bold, italic, sans, serif, mono',
  ),
  places: matching(/^-?\d+$/, 'a whole number'),
  figures: matching(/^[1-9]\d*$/, 'a count from 1'),
  pad: ['none'],
  rounding: DIRECTIONS,
  notation: ['plain', 'scientific', 'engineering', 'prefix', 'auto'],
  prefixes: { ...matching(/./, 'symbols of prefixes, such as m c k'), keepsCase: true },
  group: ['auto', 'none'],
  uncertainty: ['compact', 'separate'],
  per: ['solidus', 'power', 'fraction'],
  percent: ['solid', 'spaced'],
  rangeUnit: ['repeat', 'all', 'single'],
  form: ['symbol', 'long', 'typed'],
  columns: ['decimal', 'parts'],
  to: { ...matching(/./, 'a unit, or several with commas'), keepsCase: true },
  system: [...SYSTEMS, 'other', 'reader', 'none'],
  subject: ['everyday', 'cooking', 'weather', 'outdoors', 'building', 'medicine', 'science'],
  step: matching(/./, 'a number or a fraction above zero, such as 10, 0.01 or 1/16'),
  via: { ...matching(/./, 'a quantity, such as 125 g/cup'), keepsCase: true },
  conversion: ['after', 'before', 'only'],
  temperature: ['absolute', 'difference'],
} as const satisfies Record<string, readonly string[] | FreeForm>;

export type SettingName = keyof typeof SETTINGS;

type ValueOf<Name extends SettingName> = (typeof SETTINGS)[Name] extends readonly (infer Choice)[]
  ? Choice
  : string;

export type SubjectName = ValueOf<'subject'>;

/** Settings that passed validation. */
export type ValidSettings = { [Name in SettingName]?: ValueOf<Name> } & {
  /** No page sets this. It says that a program gave the source: as a number, or in the place of one. */
  origin?: 'number' | 'no-number';
};

/** Settings as a program gives them: counts and methods may be numbers. */
export type TypesetSettings = Omit<ValidSettings, 'method' | 'places' | 'figures' | 'origin'> & {
  method?: ValueOf<'method'> | 0 | 1 | 2 | 3 | 4 | 5 | 6;
  places?: number | string;
  figures?: number | string;
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** `rangeUnit` is the attribute `range-unit`. */
export const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function ruleOf(name: SettingName): FreeForm {
  const rule: readonly string[] | FreeForm = SETTINGS[name];
  return 'accepts' in rule ? rule : { accepts: (value) => rule.includes(value), expected: rule.join(', ') };
}

/** Writes the valid values of `given` into `settings`, and reports the others under the names that `spell` gives. */
export function applySettings(
  settings: ValidSettings,
  given: Partial<Record<SettingName, unknown>>,
  diagnostics: Diagnostic[],
  spell = (name: string): string => name,
): void {
  for (const name of SETTING_NAMES) {
    const typed = asText(given[name]);
    if (typed === '') continue;
    const rule = ruleOf(name);
    if (typed === undefined) {
      diagnostics.push(wrongType(spell(name), given[name], rule.expected));
      continue;
    }
    const text = typed.trim();
    const value = rule.keepsCase ? text : text.toLowerCase();
    if (!rule.accepts(value)) {
      diagnostics.push(invalidValue(spell(name), String(value), { cures: [`use ${rule.expected}`] }));
      continue;
    }
    // Two ways to round cannot both hold, so the nearer one wins.
    if (name === 'places') delete settings.figures;
    if (name === 'system' && value === 'none') delete settings.to;
    (settings as Record<SettingName, string>)[name] = value;
  }
}
