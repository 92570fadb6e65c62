// Reads units that do not stand in the source: targets, a page's definitions, and the pairs of the systems.
import type { Context } from '../../../context.js';
import { isBareWhole } from '../../../quantity/numeral.js';
import { isQuantity, mapFactors, type Factor, type Quantity } from '../../../quantity/model.js';
import { isPrime } from '../../../read/measures.js';
import { read, type Purpose } from '../../../read/index.js';

/** The quantities of a text that holds nothing else, and no doubt. */
export function readCleanly(text: string, context: Context, purpose?: Purpose): Quantity[] | undefined {
  const { phrase, diagnostics, isSure } = read(text, context, purpose);
  return isSure && diagnostics.length === 0 && phrase.every(isQuantity) ? phrase : undefined;
}

/** The unit of a quantity that is one of it, and nothing more. */
export function unitOfOne({ values, unit, largeCount }: Quantity): Factor[] | undefined {
  const [value] = values;
  if (!value || values.length > 1 || largeCount || unit.length === 0) return undefined;
  const { numeral, uncertainties } = value;
  if (numeral.whole !== '1' || !isBareWhole(numeral) || uncertainties.length > 0) return undefined;
  return mapFactors(unit, (factor) => {
    // A result is written so that it needs no evidence: as °F, not F, and with lbf for the pound of a torque.
    if (factor.shownAs)
      return { ...factor, shownAs: undefined, symbol: isPrime(factor) ? factor.symbol : undefined };
    return factor.meant && !factor.unit?.regional
      ? { ...factor, unit: factor.meant, symbol: undefined }
      : factor;
  });
}

/** Reads a unit as it would be read after a number. */
export function readUnit(text: string, context: Context): Factor[] | undefined {
  const quantities = readCleanly(`1 ${text}`, context, { isUnitOnly: true });
  return quantities?.length === 1 ? unitOfOne(quantities[0]!) : undefined;
}
