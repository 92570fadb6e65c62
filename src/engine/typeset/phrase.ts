import { isDivision, isQuantity, numeralsOf, type Phrase, type Quantity } from '../quantity.js';
import type { Context } from './context.js';
import { lineBreak, typesetJoint } from './joint.js';
import { joinsNumber, typesetQuantity } from './quantity.js';
import { leaf, type TypesetNode } from './tree.js';

function typesetBetween(left: Quantity, right: Quantity, context: Context): TypesetNode[] {
  const isSpaced = ({ unit }: Quantity): boolean =>
    unit.length > 0 && (context.settings.form === 'long' || !joinsNumber(unit, context));
  // Degrees, minutes and seconds are set solid, but heard apart.
  if (right.joint === 'mixed' && !isSpaced(left))
    return [leaf('words', '', context.labels.sets.length > 1 || context.labels.english ? ' ' : '')];
  const ends = [left.values.at(-1)!, right.values[0]!] as const;
  return typesetJoint(right.joint!, ...ends, isSpaced(left) && isSpaced(right), context);
}

export function typesetPhrase(phrase: Phrase, context: Context): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  const { places, figures, notation, uncertainty, group, columns } = context.settings;
  // Only these settings give marks to a number that was typed without any.
  const decimalMark =
    (places ?? figures ?? notation ?? uncertainty ?? group) &&
    phrase
      .flatMap((part) => (isQuantity(part) ? part.values.flatMap(numeralsOf) : []))
      .find((numeral) => numeral.decimalMark)?.decimalMark;
  let anchored = !!columns;

  phrase.forEach((part, index) => {
    const previous = phrase[index - 1];
    if (!isQuantity(part)) {
      if (part.spaced) nodes.push(lineBreak());
      nodes.push(leaf('words', part.prose));
      return;
    }
    // `5 apples per day` closes up to `5 apples/d`.
    const closesUp =
      !part.values.length && isDivision(part.unit[0]?.operator) && context.settings.form !== 'long';
    if (part.joint && isQuantity(previous)) nodes.push(...typesetBetween(previous, part, context));
    else if (
      part.spaced
        ? !closesUp || context.settings.per
        : previous && !part.values.length && context.settings.form === 'long'
    )
      nodes.push(lineBreak());
    nodes.push(...typesetQuantity(part, context, { decimalMark, anchored }));
    if (part.values.length) anchored = false;
  });
  return nodes;
}
