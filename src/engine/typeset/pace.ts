import type { Context } from '../context.js';
import type { Quantity, Value } from '../quantity/model.js';
import { typesetJoint } from './joint.js';
import { typesetQuantity } from './quantity.js';
import { leaf, speechOf, type TypesetNode } from './tree.js';

/** `5:30–6:00 min/km` as “5 minutes 30 seconds to 6 minutes per kilometer”. */
function speakPace({ values, unit: [, distance] }: Quantity, context: Context): string {
  const parts = values.flatMap((value, index) => {
    if (index % 2 === 0) return { value, name: 'minute' };
    const numeral = { ...value.numeral, whole: String(Number(value.numeral.whole)) };
    return numeral.whole === '0' && !numeral.point ? [] : { value: { ...value, numeral }, name: 'second' };
  });
  const words = parts.flatMap(({ value, name }, index) => {
    const unit = [
      { unit: context.vocabulary.findKeyword(name, 'unit') },
      ...(index === parts.length - 1 ? [distance!] : []),
    ];
    const spoken = speechOf(typesetQuantity({ values: [value], unit, apart: true }, context));
    if (name === 'second' || index === 0) return spoken;
    const ends = { left: parts[index - 1]!.value, right: value, spaced: true };
    return [speechOf(typesetJoint(value.joint!, ends, context)), spoken];
  });
  return words.join(' ');
}

/** The count of `1:45/100 m` goes with the numbers, since one that opens a unit is put in brackets. */
function withoutMinutes(pace: Quantity, { settings }: Context): Quantity {
  const distance = pace.unit[1]!;
  const { count, operator, ...length } = distance;
  if (!count || (operator!.name === 'per' && settings.form)) return { ...pace, unit: [distance] };
  const values: Value[] = [...pace.values, { joint: '/', numeral: count, uncertainties: [] }];
  return { ...pace, values, unit: [length], apart: true };
}

/** It is shown as typed. Only a listener would take `5:30` for a time of day. */
export function typesetPace(pace: Quantity, context: Context): TypesetNode[] {
  const shown = typesetQuantity(pace.unit[0]!.isUnsaid ? withoutMinutes(pace, context) : pace, context);
  return [...shown.map((node) => ({ ...node, spoken: '' })), leaf('words', '', speakPace(pace, context))];
}
