// Units that do not stand in the source: targets, a page's definitions, and the pairs of the systems.
import { createContext, type Context } from '../context.js';
import { multiply } from '../number/rational.js';
import { isQuantity, type Factor, type Quantity } from '../quantity.js';
import { read } from '../read/index.js';
import type { Entry } from '../vocabulary/index.js';
import { amountsIn, signedValueOf, unitOf } from './amounts.js';
import { meaningsOf, sureUnit, type Usage } from './meanings.js';
import { Refusal, refusalFrom } from './refusal.js';
import { mapFactors } from './terms.js';
import type { Meaning } from './unit.js';

/** No page has a say in it. */
export const BUILT_IN: Context = createContext({ settings: {}, labelSets: new Map(), registrations: [] });

/** The quantities of a text that holds nothing else, and no doubt. */
export function readCleanly(text: string, context: Context): Quantity[] | undefined {
  const { phrase, diagnostics, isSure } = read(text, context);
  return isSure && diagnostics.length === 0 && phrase.every(isQuantity) ? phrase : undefined;
}

/** The unit of a quantity that is one of it, and nothing more. */
export function unitOfOne({ values, unit, largeCount }: Quantity): Factor[] | undefined {
  const [value] = values;
  const { whole, point, exponent, power, tail } = value?.numeral ?? {};
  const isOne = whole === '1' && point === '' && (exponent ?? power ?? tail ?? largeCount) === undefined;
  if (!isOne || values.length > 1 || value!.uncertainties.length > 0 || unit.length === 0) return undefined;
  // Only the number makes a spoonful of `1 t`, and nobody has typed this one.
  return mapFactors(unit, (factor) =>
    factor.twoMeanings?.when === 'spoonful' ? { ...factor, twoMeanings: undefined } : factor,
  );
}

/** Reads a unit as it would be read after a number. */
export function readUnit(text: string, context: Context): Factor[] | undefined {
  const quantities = readCleanly(`1 ${text}`, context);
  return quantities?.length === 1 ? unitOfOne(quantities[0]!) : undefined;
}

function readDefinition({ name, pageDefinition }: Entry, neutral: Context, usage: Usage): Meaning {
  const quantities = readCleanly(pageDefinition!, neutral) ?? [];
  const amounts = amountsIn(quantities, ({ unit }) => sureUnit(meaningsOf(unit, usage)));
  const [amount] = amounts;
  const isOneAmount = amounts.length === 1 && amount!.counts.length === 0 && !amount!.typed.comparator;
  if (!isOneAmount || amount!.typed.imaginary || signedValueOf(amount!).numerator <= 0n) {
    throw new Refusal('invalid-setting', 'it is not one amount above zero. Write it as in equals="67 inch"');
  }
  const { dimension, size, terms, system, kind } = unitOf(amount!);
  return {
    name,
    dimension,
    factor: multiply(amount!.size, size),
    system,
    kind: kind === 'fuel use' ? undefined : kind,
    varies: terms.some(({ meaning }) => meaning.varies),
    logarithmic: terms.some(({ meaning }) => meaning.logarithmic),
    isOwn: true,
  };
}

/** `US` for `en-US`, and nothing for `en`. */
export function regionOf(tag: string | undefined, { guesses = false } = {}): string | undefined {
  if (tag === undefined) return undefined;
  try {
    const locale = new Intl.Locale(tag.replaceAll('_', '-'));
    return (guesses ? locale.maximize() : locale).region;
  } catch {
    return undefined;
  }
}

export function usageOf({ vocabulary, settings }: Context): Usage {
  const defined = new Map<Entry, Meaning | Refusal>();
  const usage: Usage = { region: regionOf(settings.sourceLang), factorFor, define };
  // A definition means the same under any language and order of marks.
  const neutral = { ...BUILT_IN, vocabulary };

  function factorFor(words: string): Factor | undefined {
    const named = vocabulary.findUnit(words);
    const group = named ? undefined : readUnit(words, neutral);
    return named ?? (group && { unit: undefined, group });
  }

  function tryDefinition(unit: Entry): Meaning | Refusal {
    try {
      return readDefinition(unit, neutral, usage);
    } catch (error) {
      const reason = `the definition “${unit.pageDefinition!}” of “${unit.symbol}” is not valid: ${refusalFrom(error).message}`;
      return new Refusal('invalid-setting', reason);
    }
  }

  function define(unit: Entry): Meaning {
    if (!defined.has(unit)) {
      // This is what a definition finds if it leads back here.
      defined.set(
        unit,
        new Refusal('invalid-setting', 'it leads back to itself. Define it by a built-in unit'),
      );
      defined.set(unit, tryDefinition(unit));
    }
    const meaning = defined.get(unit)!;
    if (meaning instanceof Refusal) throw meaning;
    return meaning;
  }

  return usage;
}
