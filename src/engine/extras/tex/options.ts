// The options of siunitx 2 and 3 and of ConTeXt, as settings and labels.
import type { LabelSet } from '../../language/labels.js';
import { applySettings, type SettingName, type ValidSettings } from '../../settings/declarations.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { Scanner, type Stretch } from './scanner.js';
import type { Command } from './syntax.js';
import { about, Unreadable } from './unreadable.js';

/** How a command is read and shown, as its options say. Some of it becomes a setting only once its numbers are known. */
export interface Manner {
  settings?: ValidSettings;
  /** They hold for a unit that is all macros. */
  per?: ValidSettings['per'];
  isPerSticky?: boolean;
  keepsPlus?: boolean;
  ignoresCommas?: boolean;
  /** The number is any TeX. */
  isUnparsed?: boolean;
  roundMode?: 'places' | 'figures' | 'uncertainty' | 'none';
  precision?: string;
  hasDecimalComma?: boolean;
  /** The mark between groups, where it is no gap. */
  groupMark?: string;
  /** Several numbers stand in brackets before one unit. */
  isBracketed?: boolean;
  /** An exponent goes into the prefix. */
  combinesExponent?: boolean;
  rangePhrase?: string;
  pairSeparator?: string;
  finalSeparator?: string;
}

/** What an option's value brings. Nothing where we cannot follow it. */
type Option = (value: string) => Manner | undefined;

const choice =
  (choices: Record<string, Manner>): Option =>
  (value) =>
    Object.hasOwn(choices, value) ? choices[value] : undefined;

const flag = (on: Manner, off: Manner = {}): Option => choice({ true: on, false: off });

const set = (settings: ValidSettings): Manner => ({ settings });

/** An option that has a setting's own values, or some of them. */
const setting =
  (name: SettingName): Option =>
  (value) => {
    const settings: ValidSettings = {};
    applySettings(settings, { [name]: value }, []);
    return name in settings ? { settings } : undefined;
  };

const WRAPPING = /\\(?:text(?:rm|normal)?|mathrm|mbox|ensuremath)(?![a-zA-Z])|[{}$]/g;

const GAPS = new Map<string, ValidSettings['space']>(
  Object.entries({
    '': 'none',
    '\\,': 'small',
    '\\:': 'medium',
    '\\;': 'big',
    '\\': 'big',
    '~': 'big',
  } as const),
);

const bare = (value: string): string => value.replace(WRAPPING, '').trim();

const gap =
  (name: 'space' | 'separator'): Option =>
  (value) => {
    const size = name === 'separator' && bare(value) === '\\cdot' ? 'normal' : GAPS.get(bare(value));
    return size && set({ [name]: size });
  };

const phrase =
  (field: 'rangePhrase' | 'pairSeparator' | 'finalSeparator'): Option =>
  (value) => {
    const text = value
      .replace(WRAPPING, '')
      .replace(/\\[,;: ]|~/g, ' ')
      .replace(/---|\\textemdash/, '—')
      .replace(/--|\\textendash/, '–')
      .replace(/\\l?dots/, '…');
    return text.trim() === '' || text.includes('\\') ? undefined : { [field]: text };
  };

const REPEATING = choice({
  repeat: set({ rangeUnit: 'all' }),
  single: set({ rangeUnit: 'single' }),
  bracket: { ...set({ rangeUnit: 'single' }), isBracketed: true },
  brackets: { ...set({ rangeUnit: 'single' }), isBracketed: true },
});

const BRACKETING = choice({ bracket: {}, brackets: {} });

const NOTATION = choice({
  input: set({ notation: undefined }),
  false: set({ notation: undefined }),
  true: set({ notation: 'scientific' }),
  scientific: set({ notation: 'scientific' }),
  engineering: set({ notation: 'engineering' }),
  fixed: set({ notation: 'plain' }),
});

const OPTIONS = new Map<string, Option>(
  Object.entries({
    'per-mode': choice({
      power: { per: 'power' },
      reciprocal: { per: 'power' },
      symbol: { per: 'solidus' },
      'symbol-or-fraction': { per: 'solidus' },
      fraction: { per: 'fraction' },
    }),
    'sticky-per': flag({ isPerSticky: true }),
    'inter-unit-product': gap('separator'),
    'quantity-product': gap('space'),
    'number-unit-product': gap('space'),

    'round-mode': choice({
      places: { roundMode: 'places' },
      figures: { roundMode: 'figures' },
      uncertainty: { roundMode: 'uncertainty' },
      none: { roundMode: 'none' },
      off: { roundMode: 'none' },
    }),
    'round-precision': (value) => (/^-?\d+$/.test(value) ? { precision: value } : undefined),
    'round-pad': flag(set({ pad: undefined }), set({ pad: 'none' })),
    'round-half': choice({ up: set({ rounding: 'half-away' }), even: set({ rounding: 'half-even' }) }),

    'exponent-mode': NOTATION,
    'scientific-notation': NOTATION,
    'fixed-exponent': choice({ 0: {} }),
    'prefix-mode': choice({ input: {}, 'combine-exponent': { combinesExponent: true } }),
    'exponent-to-prefix': flag({ combinesExponent: true }),

    'uncertainty-mode': setting('uncertainty'),
    'separate-uncertainty': flag(set({ uncertainty: 'separate' }), set({ uncertainty: 'compact' })),
    'separate-uncertainty-units': BRACKETING,
    'multi-part-units': BRACKETING,

    'output-decimal-marker': (value) =>
      choice({ '.': { hasDecimalComma: false }, ',': { hasDecimalComma: true } })(bare(value)),
    locale: (value) =>
      /^(UK|US|DE|FR|ZA)$/.test(value) ? { hasDecimalComma: !value.startsWith('U') } : undefined,
    'group-separator': (value) => {
      const mark = bare(value);
      if (mark === '') return set({ group: 'none' });
      return GAPS.has(mark) || mark === ',' || mark === '.'
        ? { groupMark: GAPS.has(mark) ? ' ' : mark }
        : undefined;
    },
    'group-digits': choice({
      all: set({ group: 'auto' }),
      true: set({ group: 'auto' }),
      none: set({ group: 'none' }),
      false: set({ group: 'none' }),
    }),
    'retain-explicit-plus': flag({ keepsPlus: true }),
    'input-ignore': (value) => (bare(value) === ',' ? { ignoresCommas: true } : undefined),
    'parse-numbers': flag({}, { isUnparsed: true }),

    'range-phrase': phrase('rangePhrase'),
    'list-pair-separator': phrase('pairSeparator'),
    'list-final-separator': phrase('finalSeparator'),
    'range-units': REPEATING,
    'list-units': REPEATING,
    'product-units': REPEATING,

    mode: choice({ text: set({ alternative: 'text' }), math: set({ alternative: 'mathematics' }) }),
    color: setting('color'),

    // ConTeXt's keep their names.
    space: setting('space'),
    separator: setting('separator'),
    method: setting('method'),
    order: setting('order'),
    language: setting('language'),
    alternative: setting('alternative'),
  } satisfies Record<string, Option>),
);

/** To ignore one of these would show another value. */
const CHANGING_THE_VALUE =
  /^(exponent-base(?!\s*=\s*10$)|(evaluate-)?expression|product-units\s*=\s*(bracket-)?power)/;

function itemsOf(options: Stretch): Stretch[] {
  const scanner = new Scanner({ ...options, text: `${options.text},` });
  const items: Stretch[] = [];
  for (let item = scanner.takeUpTo(','); item; item = scanner.takeUpTo(',')) items.push(item);
  return items.filter(({ text }) => text.trim() !== '');
}

/** What the options say. Any that we cannot follow is reported. */
export function readOptions(
  { options, shape }: Pick<Command, 'options' | 'shape'>,
  diagnostics: Diagnostic[],
): Manner {
  let manner: Manner = {};
  for (const item of options ? itemsOf(options) : []) {
    if (CHANGING_THE_VALUE.test(item.text.trim())) {
      throw new Unreadable(
        item,
        'invalid-setting',
        'changes the value, and is not supported',
        'write the result',
      );
    }
    const [, name = '', value = 'true'] = /^\s*([^=]*?)\s*(?:=\s*([^]*?)\s*)?$/.exec(item.text)!;
    // `list-units` says nothing of a range. Version 2 has its products in plain numbers.
    const series = /^(range|list|product)-units$/.exec(name)?.[1];
    if (series && series !== (shape === 'number' ? 'product' : shape)) continue;
    const brought = OPTIONS.get(name)?.(value.replace(/^\{([^{}]*)\}$/, '$1'));
    if (brought) manner = { ...manner, ...brought, settings: { ...manner.settings, ...brought.settings } };
    else diagnostics.push(about(item, 'invalid-setting', 'has no setting here, and is ignored', 'remove it'));
  }
  return manner;
}

/** The labels that the phrases of a command with so many numbers stand for. */
export function labelsOf({ rangePhrase, pairSeparator, finalSeparator }: Manner, count: number): LabelSet {
  const and = count === 2 ? pairSeparator : finalSeparator;
  return { ...(rangePhrase && { range: rangePhrase }), ...(and && { and: `{0}${and}{1}` }) };
}
