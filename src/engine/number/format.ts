import {
  isQuantity,
  numeralsOf,
  type Factor,
  type Phrase,
  type Quantity,
  type Value,
} from '../quantity.js';
import { dimensionOf } from '../vocabulary/index.js';
import type { ValidSettings } from '../settings.js';
import type { Vocabulary } from '../vocabulary/index.js';
import { exponentOf } from './numeral.js';
import { prefixChoices } from './prefix.js';
import { formatValue, type Notation } from './value.js';

const NOTATIONS: Record<string, Notation | undefined> = {
  plain: () => 0,
  scientific: (magnitude) => magnitude,
  engineering: (magnitude) => Math.floor(magnitude / 3) * 3,
};

/** Brackets an uncertainty that an exponent or, if it is to be separate, a unit would otherwise cling to. */
function enclose(value: Value, hasUnit: boolean, { uncertainty }: ValidSettings): Value {
  const { bracketed, exponent } = value;
  const isOpen = value.uncertainties.some(({ compact, other }) => !(compact || other));
  const needsBrackets = bracketed || !!exponent || (hasUnit && uncertainty === 'separate');
  return { ...value, bracketed: isOpen ? needsBrackets : bracketed && !uncertainty };
}

function formatQuantity(quantity: Quantity, settings: ValidSettings, vocabulary: Vocabulary): Quantity[] {
  const { unit } = quantity;
  const [first, ...rest] = unit;
  const joints = quantity.values.map(({ joint }) => joint).join();
  // The terms of a fraction, a ratio or a time are exact.
  if (/[/:-]|mixed/.test(joints)) return [quantity];
  const isSize = /by|times/.test(joints);
  const repeats = settings.rangeUnit && first && /range/.test(joints) && !isSize;
  // In `2 × 1500 mAh`, `4 × 1500 m` and `6 × 1 × 3 mm³` the unit does not belong to each number.
  const { whole, point } = quantity.values[0]!.numeral;
  const isCount = /^,(by|times)$/.test(joints) && !point && whole.length < 2;
  const sharesUnit = first && (!isSize || (first.unit && dimensionOf(first.unit) === 'length' && !first.power && !isCount));
  const choices =
    settings.notation === 'prefix' && sharesUnit
      ? prefixChoices(first, vocabulary)
      : new Map<number, Factor>();
  const offered = [...choices.keys()].sort((a, b) => b - a);
  const notation: Notation | undefined =
    offered[1] === undefined
      ? NOTATIONS[settings.notation ?? '']
      : (magnitude) => offered.find((exponent) => exponent <= magnitude) ?? offered.at(-1)!;

  const opens = !!repeats || !!notation;
  const parts = quantity.values.map((typed, index): Quantity => {
    const value = opens && quantity.exponent ? { ...typed, exponent: quantity.exponent } : typed;
    const formatted = formatValue(value, settings, notation);
    const prefixed = formatted && notation && choices.get(exponentOf(formatted));
    if (prefixed) formatted.exponent = undefined;
    return {
      spaced: quantity.spaced,
      apart: quantity.apart,
      joint: index ? value.joint : quantity.joint,
      values: [enclose(formatted ?? value, !!first, settings)],
      unit: prefixed ? [prefixed, ...rest] : unit,
    };
  });
  const [lead] = parts;
  if (repeats || parts.some((part) => part.unit[0]?.prefix !== lead!.unit[0]?.prefix)) return parts;
  const enclosure = opens && quantity.exponent ? undefined : quantity;
  return [{ ...enclosure, ...lead!, values: parts.flatMap(({ values }) => values) }];
}

/** Formats `5 m ± 0.2 m` as the one measurement that it is. `5% ± 2%` may be relative, and is not one. */
function formatWithTolerance(
  quantity: Quantity,
  tolerance: Quantity,
  format: (quantity: Quantity) => Quantity[],
): Quantity[] {
  const [value, second] = quantity.values;
  const [size, ...more] = tolerance.values.flatMap(numeralsOf);
  const isSameUnit = JSON.stringify(quantity.unit) === JSON.stringify(tolerance.unit);
  if (
    !isSameUnit ||
    quantity.unit[0]?.symbol === '%' ||
    (second ?? more[0] ?? value!.uncertainties[0] ?? tolerance.values[0]!.comparator ?? tolerance.exponent)
  ) {
    return [...format(quantity), tolerance];
  }
  const joined = format({ ...quantity, values: [{ ...value!, uncertainties: [{ size: size! }] }] })[0]!;
  const {
    uncertainties: [part],
    ...rest
  } = joined.values[0]!;
  if (rest.bracketed || part!.compact) return [joined];
  return [
    { ...joined, values: [{ ...rest, uncertainties: [] }] },
    { ...joined, joint: '±', values: [{ numeral: part!.size, uncertainties: [] }] },
  ];
}

/** Applies the settings that rewrite numbers. */
export function formatPhrase(phrase: Phrase, settings: ValidSettings, vocabulary: Vocabulary): Phrase {
  const { places, figures, notation, uncertainty, rangeUnit } = settings;
  if (!(places ?? figures ?? notation ?? uncertainty ?? rangeUnit)) return phrase;
  return phrase.flatMap((part, index): Phrase => {
    const next = phrase[index + 1] as Quantity | undefined;
    if (!isQuantity(part) || !part.values[0]) return [part];
    const format = (quantity: Quantity): Quantity[] =>
      formatQuantity(quantity, /mixed|-/.test(part.joint ?? '') ? { places } : settings, vocabulary);
    // A tolerance goes with the quantity before it; one after that stays as typed.
    if (part.joint === '±') return (phrase[index - 1] as Quantity).joint === '±' ? [part] : [];
    // `5 ft 11 in` has its precision at the end.
    if (/mixed|-/.test(next?.joint ?? '')) return [part];
    return next?.joint === '±' ? formatWithTolerance(part, next, format) : format(part);
  });
}
