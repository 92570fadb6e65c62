import { findLabel, labelIn } from '../labels.js';
import { isDivision, type Factor } from '../quantity.js';
import { SUFFIXES } from '../vocabulary/operators.js';
import type { Entry } from '../vocabulary/vocabulary.js';
import { labelOf, type Context } from './context.js';
import { typesetNumeral } from './numeral.js';
import { gap, GAP_SIZES, leaf, NO_BREAK_SPACE, superscript, type TypesetNode } from './tree.js';

const label = (kind: 'symbol' | 'words', text: string): TypesetNode =>
  leaf(kind, text.replace(/ /g, NO_BREAK_SPACE));

/** A unit with its prefix: as the label sets have it, else as typed, else its usual symbol. */
export function symbolOf({ prefix, unit, symbol, nameless }: Factor, { labels }: Context): string {
  let [prefixLabel, unitLabel]: (string | undefined)[] = [];
  for (const set of labels.sets) {
    const isPack = labels.packs.includes(set);
    // A pack's symbol says which unit is meant, and a prime stays a prime.
    if (isPack && (nameless || /[′″]/.test(symbol ?? ''))) continue;
    const whole = prefix && labelIn(set, prefix.name + unit!.name);
    if (whole && (prefixLabel ?? unitLabel) === undefined) return whole;
    const [ownPrefix, ownUnit] = [prefix && labelIn(set, prefix.name), labelIn(set, unit!.name)];
    // A pack gives both halves or neither, so that no symbol mixes two scripts.
    if (isPack && !(ownUnit && (ownPrefix ?? prefixLabel ?? !prefix))) continue;
    prefixLabel ??= ownPrefix;
    unitLabel ??= ownUnit;
  }
  return (prefixLabel ?? prefix?.symbol ?? '') + (unitLabel ?? symbol?.replace(/H2O/, 'H₂O') ?? unit!.symbol);
}

/** A power, through the label of the power word that stands for it. */
export function powerOf({ power, suffix }: Factor, { labels }: Context): string | undefined {
  const name = suffix?.registered
    ? suffix.name
    : power && Object.keys(SUFFIXES).find((key) => SUFFIXES[key] === power);
  const named = suffix && suffix.symbol === power ? findLabel(labels, suffix.name) : undefined;
  return (named ?? (name && findLabel(labels, name)))?.replace('−', '-') ?? power;
}

function typesetOperator(operator: Entry | undefined, context: Context): TypesetNode[] {
  if (operator && operator.name !== 'times') {
    const fallback = isDivision(operator) ? labelOf(context, 'solidus', operator.symbol) : operator.symbol;
    return [label('symbol', labelOf(context, operator.name, fallback))];
  }
  const { separator = 'normal' } = context.settings;
  if (separator === 'normal') return [label('symbol', labelOf(context, 'times', '⋅'))];
  return separator === 'none' ? [] : [gap('separator', GAP_SIZES[separator])];
}

/** A unit written in symbols. */
export function typesetSymbols(factors: Factor[], context: Context): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  factors.forEach((factor, index) => {
    const { operator, count, unit, group, literal, qualifier, bearing } = factor;
    if (index || operator) nodes.push(...typesetOperator(operator, context));
    if (count) nodes.push(...typesetNumeral(count, context, {}));
    if (count && (unit ?? group)) nodes.push(...typesetSpace(context));
    if (factor.root) nodes.push(label('symbol', labelOf(context, 'root', '√')));
    if (unit) nodes.push(label('symbol', symbolOf(factor, context)));
    if (group) nodes.push(leaf('symbol', '('), ...typesetSymbols(group, context), leaf('symbol', ')'));
    if (literal) nodes.push(leaf('words', literal));
    if (qualifier) nodes.push(leaf('sub', `(${qualifier})`, undefined, qualifier));
    const power = powerOf(factor, context);
    if (power) nodes.push(superscript(power));
    if (bearing) nodes.push(label('symbol', bearing));
  });
  return nodes;
}

/** The gap between a number and its unit. */
export function typesetSpace({ settings: { space = 'normal' } }: Context): TypesetNode[] {
  return space === 'none' ? [] : [gap('space', GAP_SIZES[space])];
}
