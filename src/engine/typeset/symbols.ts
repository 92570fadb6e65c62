import { findLabel, labelIn } from '../labels.js';
import { isDivision, type Factor } from '../quantity.js';
import { labelOf, type Context } from './context.js';
import { typesetNumeral } from './numeral.js';
import {
  brackets,
  gap,
  GAP_SIZES,
  impliedTimes,
  leaf,
  subscript,
  superscript,
  textOf,
  unbroken,
  type NodeKind,
  type TypesetNode,
} from './tree.js';

/** A unit with its prefix: as the label sets have it, else as typed, else its usual symbol. */
export function symbolOf(
  { prefix, unit, symbol = unit!.symbol, nameless }: Factor,
  { labels }: Context,
): string {
  let prefixLabel: string | undefined;
  let unitLabel: string | undefined;
  for (const set of labels.sets) {
    const [ownPrefix, ownUnit] = [prefix && labelIn(set, prefix.name), labelIn(set, unit!.name)];
    const whole = prefix && labelIn(set, prefix.name + unit!.name);
    // A pack gives both halves or neither, so that no symbol mixes two scripts; and a prime stays a prime.
    const isComplete = whole ?? (ownUnit && (ownPrefix ?? prefixLabel ?? !prefix));
    if (labels.packs.includes(set) && (!isComplete || nameless || /[′″]/.test(symbol))) continue;
    if (whole && !(prefixLabel ?? unitLabel)) return whole;
    prefixLabel ??= ownPrefix;
    unitLabel ??= ownUnit;
  }
  return (prefixLabel ?? prefix?.symbol ?? '') + (unitLabel ?? symbol);
}

/** A power, through the label of the power word that gave it. */
export const powerOf = ({ power, suffix }: Factor, { labels }: Context): string | undefined =>
  (suffix && findLabel(labels, suffix.name)) ?? power;

/** The gap between a number and its unit. */
export const typesetSpace = ({ settings: { space = 'normal' } }: Context): TypesetNode[] =>
  GAP_SIZES[space] ? [gap('space', GAP_SIZES[space])] : [];

/** A unit written in symbols. */
export function typesetSymbols(factors: Factor[], context: Context): TypesetNode[] {
  const { separator = 'normal' } = context.settings;
  const nodes: TypesetNode[] = [];
  const add = (kind: NodeKind, text: string): unknown => nodes.push(leaf(kind, unbroken(text)));
  factors.forEach((factor, index) => {
    const { operator, count, unit, group, literal, qualifier, bearing } = factor;
    const power = powerOf(factor, context);
    if (operator && operator.name !== 'times') {
      add(
        'operator',
        labelOf(
          context,
          operator.name,
          isDivision(operator) ? labelOf(context, 'solidus', '/') : operator.symbol,
        ),
      );
    } else if (index && separator === 'normal') add('operator', labelOf(context, 'times', '⋅'));
    else if (index) {
      // Set solid, m and K would be millikelvin.
      const isApart =
        GAP_SIZES[separator] || context.vocabulary.findKeyword(textOf(nodes.slice(-1)), 'prefix');
      nodes.push(impliedTimes());
      if (isApart) nodes.push(gap('separator', GAP_SIZES[separator] || GAP_SIZES.small));
    }
    if (count) nodes.push(...typesetNumeral(count, context));
    if (count && (unit ?? group)) nodes.push(impliedTimes(), ...typesetSpace(context));
    if (factor.root) add('operator', labelOf(context, 'root', '√'));
    if (unit) {
      const text = symbolOf(factor, context);
      // A label such as кВт⋅ч or об/мин must stay one factor.
      const splits = power ? /[⋅/]/.test(text) : (operator ?? factors[1]) && /\//.test(text);
      const symbol = leaf('symbol', unbroken(text));
      nodes.push(splits && text !== factor.symbol ? brackets([symbol]) : symbol);
    }
    if (group) nodes.push(brackets(typesetSymbols(group, context)));
    if (literal) add(literal === '1' ? 'digits' : 'symbol', literal);
    if (qualifier) nodes.push(subscript(qualifier));
    if (power) nodes.push(superscript(power));
    if (bearing) add('words', bearing);
  });
  return nodes;
}
