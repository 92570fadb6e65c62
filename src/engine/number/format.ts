import { isQuantity, type Factor, type Phrase, type Quantity, type Value } from '../quantity.js';
import type { ValidSettings } from '../settings.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { exponentOf } from './numeral.js';
import { choosePrefix } from './prefix.js';
import { formatValue, type Notation } from './value.js';

const NOTATIONS: Record<string, Notation | undefined> = {
  plain: () => 0,
  scientific: (magnitude) => magnitude,
  engineering: (magnitude) => Math.floor(magnitude / 3) * 3,
};

/** Puts an exponent where it reads rightly: on a lone number, or after brackets around an uncertainty. */
function enclose(value: Value, hasUnit: boolean, settings: ValidSettings): Value {
  const { numeral, uncertainties, exponent } = value;
  if (!uncertainties.length) {
    return exponent ? { ...value, exponent: undefined, numeral: { ...numeral, exponent } } : value;
  }
  const isOpen = uncertainties.some(({ compact, other }) => !compact && !other);
  const needsBrackets = !!exponent || (hasUnit && settings.uncertainty === 'separate');
  const keepsBrackets = value.bracketed && (isOpen || !settings.uncertainty);
  return { ...value, bracketed: (isOpen && needsBrackets) || keepsBrackets };
}

function formatQuantity(quantity: Quantity, settings: ValidSettings, vocabulary: Vocabulary): Quantity[] {
  const { unit } = quantity;
  const joints = quantity.values.map(({ joint }) => joint ?? '');
  const isSize = joints.includes('by');
  const repeats = !!settings.rangeUnit && unit.length > 0 && joints.includes('range') && !isSize;
  // The terms of a fraction, a ratio or a time are exact.
  const isExact = joints.some((joint) => /^(?:[/:-]|mixed)$/.test(joint));
  // In `2 × 1500 mAh` and `6 × 1 × 3 mm³` the unit does not belong to each number.
  const sharesUnit = !isSize || (unit.length === 1 && unit[0]!.unit?.kind === 'length' && !unit[0]!.power);
  const choice = settings.notation === 'prefix' && sharesUnit ? choosePrefix(unit, vocabulary) : undefined;
  const notation = choice?.notation ?? NOTATIONS[settings.notation ?? ''];

  const opens = repeats || (!!notation && !isExact);
  const units: Factor[][] = [];
  const exponents = new Set<number>();
  const values = quantity.values.map((typed) => {
    const value = opens && quantity.exponent ? { ...typed, exponent: quantity.exponent } : typed;
    const formatted = isExact ? undefined : formatValue(value, settings, notation);
    const absorbed = choice && formatted ? exponentOf(formatted) : 0;
    if (choice && formatted) formatted.exponent = undefined;
    exponents.add(absorbed);
    units.push(choice ? choice.unitFor(absorbed) : unit);
    return enclose(formatted ?? value, unit.length > 0, settings);
  });

  const splits = repeats || exponents.size > 1;
  const result: Quantity = { ...quantity, values, unit: units[0] ?? unit };
  if (splits || (opens && quantity.exponent))
    Object.assign(result, { bracketed: false, exponent: undefined });
  if (values[0]?.bracketed || values[0]?.uncertainties[0]?.compact || values[0]?.exponent)
    result.unitTwice = false;
  if (!splits) return [result];
  return values.map((value, index) => ({
    ...result,
    joint: index ? value.joint : quantity.joint,
    values: [{ ...value, joint: undefined }],
    unit: units[index]!,
    link: ' ',
  }));
}

/** Applies the settings that rewrite numbers. */
export function formatPhrase(phrase: Phrase, settings: ValidSettings, vocabulary: Vocabulary): Phrase {
  const { places, figures, notation, uncertainty, rangeUnit } = settings;
  if (!(places ?? figures ?? notation ?? uncertainty ?? rangeUnit)) return phrase;
  const isMixed = (part?: Phrase[number]): boolean =>
    isQuantity(part) && /^(?:mixed|-)$/.test(part.joint ?? '');
  return phrase.flatMap((part, index): Phrase => {
    // A tolerance in its own unit has its own precision, and `5 ft 11 in` has its precision at the end.
    if (!isQuantity(part) || part.doubtful || part.joint === '±' || isMixed(phrase[index + 1])) return [part];
    return formatQuantity(part, isMixed(part) ? { places, uncertainty } : settings, vocabulary);
  });
}
