import type { Context } from '../context.js';
import { isDivision, isQuantity, type Phrase, type Prose, type Quantity } from '../quantity/model.js';
import { isPace } from '../quantity/pace.js';
import { closingOf, typesetJoint } from './joint.js';
import { typesetPace } from './pace.js';
import { joinsNumber, typesetQuantity } from './quantity.js';
import { branch, gap, leaf, type TypesetNode } from './tree.js';

function isSetApart(part: Quantity | Prose, { settings: { form, per } }: Context): boolean {
  // `5 apples per day` closes up to `5 apples/d`, and `apples/d` opens to `apples per day`.
  const divides = isQuantity(part) && part.values.length === 0 && isDivision(part.unit[0]?.operator);
  return divides && form !== 'typed' ? form === 'long' || per !== undefined : part.spaced === true;
}

function typesetQuantityJoint(left: Quantity, right: Quantity, context: Context): TypesetNode[] {
  const isSign =
    left.unit.length === 1 &&
    joinsNumber(left.unit) &&
    !(context.settings.percent === 'spaced' && left.unit[0]!.unit?.name === 'percent');
  const hasWords = left.unit.length > 0 && !left.currencyFirst && !isSign;
  const spaced =
    hasWords || left.largeCount !== undefined || (left.unit.length > 0 && context.settings.form === 'long');
  return typesetJoint(
    right.listJoint ?? right.joint!,
    { left: left.values.at(-1)!, right: right.values[0]!, spaced },
    context,
  );
}

/** The name of a scale keeps to its number. */
const spaceAfter = (part: Quantity | Prose): TypesetNode =>
  !isQuantity(part) && part.kind === 'scale' ? gap() : leaf('break', ' ');

/** Where the ends of an interval have units of their own, its bracket closes after the last of them. */
function closeInterval(phrase: Phrase, index: number): TypesetNode[] {
  const goesOn = (part?: Quantity | Prose): boolean => isQuantity(part) && part.joint !== undefined;
  if (goesOn(phrase[index + 1])) return [];
  let start = index;
  while (goesOn(phrase[start])) start--;
  return closingOf(phrase.slice(start + 1, index + 1) as Quantity[]);
}

/** What sets a part off from the one before. */
function leadOf(
  phrase: Phrase,
  index: number,
  previous: Quantity | undefined,
  context: Context,
): TypesetNode[] {
  const part = phrase[index]!;
  if (isQuantity(part) && part.joint && previous) return typesetQuantityJoint(previous, part, context);
  if (index > 0 && isSetApart(part, context)) return [spaceAfter(phrase[index - 1]!)];
  return isQuantity(part) && isQuantity(phrase[index - 1]) ? [leaf('words', '', ' ')] : [];
}

export function typesetPhrase(phrase: Phrase, context: Context): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  let row = nodes;
  let previous: Quantity | undefined;
  phrase.forEach((part, index) => {
    const lead = leadOf(phrase, index, previous, context);
    if (!part.isResult) row = nodes;
    else if (row === nodes) {
      // A page that hides a result hides the space before its bracket too.
      if (isQuantity(part)) nodes.push(...lead.splice(0));
      row = [];
      nodes.push(branch('result', row));
    }
    row.push(...lead);

    if (isQuantity(part)) {
      row.push(...(isPace(part) ? typesetPace : typesetQuantity)(part, context));
      row.push(...closeInterval(phrase, index));
      previous = part;
    } else {
      row.push(leaf('words', part.prose));
    }
  });
  return nodes;
}
