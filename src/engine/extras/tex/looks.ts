// How a command looks: siunitx's defaults, the page's settings over those, and its own options over both.
import type { Context } from '../../context.js';
import { findLabel, type LabelSet } from '../../language/labels.js';
import type { Value } from '../../quantity/model.js';
import type { ValidSettings } from '../../settings/declarations.js';
import { Caches } from '../../support/memoize.js';
import { labelsOf, type Manner } from './options.js';

const UNIT_DEFAULTS: ValidSettings = { space: 'small', separator: 'small', percent: 'spaced' };

const NUMBER_DEFAULTS: ValidSettings = { method: '4', group: 'auto', rangeUnit: 'all' };

const DEFAULT_PRECISION = '2';

/** A command is no words of the author's that `form="typed"` could keep. */
export const inSymbols = ({ form }: ValidSettings): ValidSettings =>
  form === 'typed' ? { form: undefined } : {};

/** For a unit whose number siunitx does not see: `5 \GeV`. */
export const contextOfUnit = (context: Context, own: ValidSettings = {}): Context =>
  context.with({ ...UNIT_DEFAULTS, ...context.settings, ...inSymbols(context.settings), ...own });

/** Places and figures leave a number with an uncertainty alone, and the third mode any other. */
function roundingOf(
  { roundMode, precision }: Manner,
  isUncertain: boolean,
  page: ValidSettings,
): ValidSettings {
  const pageMode = (['places', 'figures'] as const).find((name) => page[name] !== undefined);
  const mode = roundMode ?? (precision && pageMode);
  if (!mode) return {};
  const unrounded = { places: undefined, figures: undefined };
  if (mode === 'none' || isUncertain !== (mode === 'uncertainty')) return unrounded;
  const count = precision ?? DEFAULT_PRECISION;
  if (mode === 'places') return { ...unrounded, places: count };
  if (Number(count) <= 0) return unrounded;
  return mode === 'figures'
    ? { ...unrounded, figures: count }
    : { ...unrounded, figures: count, pad: 'none' };
}

function marksOf({ hasDecimalComma, groupMark }: Manner): ValidSettings {
  if (hasDecimalComma === undefined && groupMark === undefined) return {};
  if (hasDecimalComma) return { method: groupMark === '.' ? '1' : '3' };
  return { method: groupMark === ',' ? '2' : '4' };
}

const labelled = new Caches<Context>();

function withLabels(context: Context, own: LabelSet): Context {
  const key = JSON.stringify(own);
  const labels = { ...context.labels, sets: [own, ...context.labels.sets] };
  return labelled.get(context, key) ?? labelled.set(context, key, { ...context, labels });
}

export function contextOfCommand(context: Context, manner: Manner, values: Value[]): Context {
  const page = context.settings;
  const most = Math.max(0, ...values.map(({ uncertainties }) => uncertainties.length));
  const uncertainty = most > 1 ? 'separate' : 'compact';
  const hasExponent = values.some(({ exponent, numeral }) => (exponent ?? numeral.exponent) !== undefined);
  const styled = contextOfUnit(context, {
    ...NUMBER_DEFAULTS,
    // Its marks are known, and so are spoken as the page's language has them. But `order` would also read these two.
    ...(!page.via && !page.step && { order: 'normal' }),
    ...(most > 0 && { uncertainty }),
    ...page,
    ...inSymbols(page),
    ...roundingOf(manner, most > 0, page),
    ...marksOf(manner),
    ...(manner.combinesExponent && hasExponent && { notation: 'prefix' }),
    ...manner.settings,
  });
  const range = findLabel(styled.labels, 'range') ?? findLabel(styled.labels, 'to') ?? 'to';
  return withLabels(styled, { range, ...labelsOf(manner, values.length) });
}
