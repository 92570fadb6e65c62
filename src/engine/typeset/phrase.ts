import { isDivision, isQuantity, type Phrase, type Quantity } from '../quantity.js';
import type { Context } from './context.js';
import { typesetJoint } from './joint.js';
import { joinsNumber, typesetQuantity } from './quantity.js';
import { leaf, type TypesetNode } from './tree.js';

export function typesetPhrase(phrase: Phrase, context: Context): TypesetNode[] {
  const { form, per } = context.settings;
  const nodes: TypesetNode[] = [];
  phrase.forEach((part, index) => {
    const { joint, unit, values } = part as Partial<Quantity>;
    // `5 apples per day` closes up to `5 apples/d`, and `apples/d` opens to `apples per day`.
    const divides = index && isDivision(unit?.[0]?.operator) && !values![0];
    if (joint) {
      const left = phrase[index - 1] as Quantity;
      const isSpaced = !!left.unit[0] && (form === 'long' || !joinsNumber(left.unit));
      nodes.push(...typesetJoint(joint, left.values.at(-1)!, values![0]!, isSpaced, context));
    } else if (divides ? form === 'long' || per : part.spaced) nodes.push(leaf('break', ' '));
    nodes.push(...(isQuantity(part) ? typesetQuantity(part, context) : [leaf('words', part.prose)]));
  });
  return nodes;
}
