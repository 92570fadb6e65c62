import type { Context } from '../context.js';
import type { Converter } from '../extra.js';
import { diagnose, LimitError, MAX_LENGTH } from '../support/diagnostic.js';
import { asText } from '../support/wrong-types.js';
import { formatPhrase } from '../format/phrase.js';
import { checkPrefixes } from '../format/prefix.js';
import { asTyped, read, type Reading } from '../read/index.js';
import { isTeX } from '../read/tex.js';
import { typesetPhrase } from '../typeset/phrase.js';
import type { TypesetResult } from '../typeset/result.js';
import { leaf, textOf } from '../typeset/tree.js';
import { checkExtras, needsWhole } from './missing-extras.js';
import { plainValueOf } from './plain-value.js';

/** What a result was made from. Under a symbol, it stays out of JSON and of messages to workers. */
const ORIGIN = Symbol('origin');

interface TracedResult extends TypesetResult {
  readonly [ORIGIN]?: { source: string; context: Context; digitsOnly: boolean };
}

const converterOf = (context: Context, digitsOnly: boolean): Converter | undefined =>
  digitsOnly ? undefined : context.extras.converterFor?.(context);

function readWithinLimit(source: string, context: Context, digitsOnly: boolean): Reading {
  if (source.length > MAX_LENGTH) {
    throw new LimitError(`The text has over ${MAX_LENGTH} characters`, 'split it');
  }
  const { origin } = context.settings;
  if (origin === 'no-number') {
    return { phrase: [{ prose: source }], diagnostics: [], isRewritable: false, isSure: false };
  }
  if (!context.extras.readTeX && isTeX(source, context.vocabulary)) {
    return asTyped(source, { ...needsWhole(`The TeX in “${source.trim()}”`), end: source.length });
  }
  const fitsTarget = converterOf(context, digitsOnly)?.fitsTarget;
  return read(source, context, { digitsOnly, fitsTarget, isPrinted: origin === 'number' });
}

/** Source → quantities → conversion → rounding and notation → tree. */
function runStages(
  source: string,
  given: Context,
  digitsOnly: boolean,
): Pick<TypesetResult, 'tree' | 'diagnostics' | 'settings' | 'tooltip'> {
  const reading = readWithinLimit(source, given, digitsOnly);
  const { context = given } = reading;
  let { phrase, diagnostics } = converterOf(context, digitsOnly)?.convert(source, reading) ?? reading;
  diagnostics = [...checkExtras(context, digitsOnly), ...diagnostics];

  const { prefixes } = context.settings;
  if (prefixes && !digitsOnly) diagnostics = [...checkPrefixes(prefixes, context.vocabulary), ...diagnostics];
  // No setting rewrites a number that may not be what it seems.
  if (reading.isRewritable) phrase = formatPhrase(phrase, context);
  const tree = typesetPhrase(phrase, context);
  const hidesSource = context.settings.conversion === 'only' && phrase.some(({ isResult }) => isResult);
  return {
    tree,
    diagnostics,
    settings: context.settings,
    ...(hidesSource && { tooltip: textOf(typesetPhrase(reading.phrase, context)) }),
  };
}

/** Typesets a source. Beyond a limit, it is shown as typed. */
export function runPipeline(source: string, context: Context, digitsOnly: boolean): TypesetResult {
  const { settings } = context;
  // Where nothing names a language, the names are English.
  const lang = context.labels.tag || 'en';
  try {
    const result: TracedResult = {
      ...runStages(source, context, digitsOnly),
      lang,
      [ORIGIN]: { source, context, digitsOnly },
    };
    return result;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const diagnostic = diagnose(
      'limit',
      { cause: error.message, cures: [error.cure] },
      { start: 0, end: source.length },
    );
    return { diagnostics: [diagnostic], lang, tree: [leaf('break', source)], settings };
  }
}

/** Reads a source once, and then gives its first value in any unit, as `toNumber` does. */
export function measureSource(
  source: string,
  context: Context,
  digitsOnly = false,
): (unit: string) => number {
  try {
    const reading = readWithinLimit(source, context, digitsOnly);
    const { firstValueOf = plainValueOf } = context.extras;
    return (unit) => firstValueOf(reading, unit, context);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return () => NaN;
  }
}

/**
 * The first value of the source, before any rounding or conversion: in `unit`, or else as it was typed.
 * It is `NaN` where the value is not sure or the unit does not fit.
 */
export function toNumber(result: TypesetResult, unit?: string | null): number {
  const origin = (result as TracedResult)[ORIGIN];
  const text = asText(unit);
  if (!origin || text === undefined) return NaN;
  return measureSource(origin.source, origin.context, origin.digitsOnly)(text.trim());
}
