import type { Context } from '../context.js';
import { findLabel, labelIn } from '../language/labels.js';
import { isDivision, type Factor } from '../quantity/model.js';
import type { Entry } from '../vocabulary/index.js';
import { typesetNumeral, typesetPower } from './numeral.js';
import {
  branch,
  brackets,
  gap,
  GAP_SIZES,
  impliedTimes,
  leaf,
  loweredSign,
  subscript,
  textOf,
  unbroken,
  type TypesetNode,
} from './tree.js';
import { labelOf } from './words.js';

const ANGLE_WORDS: Record<string, string | undefined> = { '°': 'deg', '′': 'arcmin', '″': 'arcsec' };

/** A raised sign cannot carry a power, so a word for an angle is shown in letters there: deg². */
export const wordUnderPower = ({ unit, symbol, power }: Factor): string | undefined =>
  power && symbol === undefined && unit?.category === 'symbol' ? ANGLE_WORDS[unit.symbol] : undefined;

/** A unit with its prefix: as the label sets have it, else as typed, else its usual symbol. */
export function symbolOf(unit: Entry, factor: Factor, { labels }: Context): string {
  const { prefix, symbol = wordUnderPower(factor) ?? unit.symbol } = factor;
  // A prime stays a prime, and a symbol with two meanings is not translated as one of them.
  const ignoresPacks = factor.isLetters === true || symbol === '′' || symbol === '″';
  let prefixLabel = prefix ? undefined : '';
  let unitLabel: string | undefined;
  for (const set of labels.sets) {
    const ownPrefix = prefix && labelIn(set, prefix.name);
    const ownUnit = labelIn(set, unit.name);
    const whole = prefix && labelIn(set, prefix.name + unit.name);
    // A pack gives both halves or neither, so that no symbol mixes two scripts.
    const isComplete =
      whole !== undefined || (ownUnit !== undefined && (ownPrefix ?? prefixLabel) !== undefined);
    if (labels.packs.includes(set) && (ignoresPacks || !isComplete)) continue;
    if (whole && prefixLabel === undefined && unitLabel === undefined) return whole;
    prefixLabel ??= ownPrefix;
    unitLabel ??= ownUnit;
  }
  if (factor.shownAs && unitLabel === undefined) return factor.shownAs;
  return (prefixLabel ?? prefix?.symbol ?? '') + (unitLabel ?? symbol);
}

/** A power, through the label of the power word that gave it. */
export const powerOf = ({ power, suffix }: Factor, { labels }: Context): string | undefined =>
  (suffix && findLabel(labels, suffix.name)) ?? power;

/** The gap between a number and its unit. */
export const typesetSpace = ({ settings: { space = 'normal' } }: Context): TypesetNode[] =>
  space === 'none' ? [] : [gap('space', GAP_SIZES[space])];

const operatorSign = (text: string): TypesetNode => leaf('operator', unbroken(text));

function typesetOperator(operator: Entry, context: Context): TypesetNode {
  const fallback = isDivision(operator) ? labelOf(context, 'solidus', '/') : operator.symbol;
  return operatorSign(labelOf(context, operator.name, fallback));
}

/** What stands between two factors that multiply. `before` is the end of the first as it is drawn. */
function typesetProduct(previous: Factor, before: TypesetNode, context: Context): TypesetNode[] {
  const { separator = 'normal' } = context.settings;
  // A dot would multiply the substance.
  if (previous.substance) return [impliedTimes(), gap()];
  if (separator === 'normal') return [operatorSign(labelOf(context, 'times', '⋅'))];
  if (separator !== 'none') return [impliedTimes(), gap('separator', GAP_SIZES[separator])];
  // Set solid, m and K would be millikelvin.
  const looksLikePrefix = context.vocabulary.findKeyword(textOf([before]), 'prefix') !== undefined;
  return looksLikePrefix ? [impliedTimes(), gap('separator', GAP_SIZES.small)] : [impliedTimes()];
}

/** A label such as кВт⋅ч or об/мин must stay one factor. */
function typesetNamedUnit(unit: Entry, factor: Factor, isAlone: boolean, context: Context): TypesetNode[] {
  const text = symbolOf(unit, factor, context);
  // The sign of the Sun or the Earth is a subscript: M☉.
  if (/.[☉⊙⊕]$/.test(text)) return [leaf('symbol', text.slice(0, -1)), loweredSign(text.slice(-1))];
  const symbol = leaf('symbol', unbroken(text));
  const splits = factor.power ? /[⋅/]/.test(text) : !isAlone && text.includes('/');
  return [splits && text !== factor.symbol ? brackets([symbol]) : symbol];
}

function typesetName(factor: Factor, isAlone: boolean, context: Context): TypesetNode[] {
  const { unit, group, shownAs, currency, literal } = factor;
  if (unit) return typesetNamedUnit(unit, factor, isAlone, context);
  if (group) return [shownAs ? leaf('symbol', shownAs) : brackets(typesetSymbols(group, context))];
  if (currency) return [leaf('symbol', currency)];
  return literal?.text ? [leaf(literal.text === '1' ? 'digits' : 'symbol', unbroken(literal.text))] : [];
}

function typesetRoot(name: TypesetNode[], context: Context): TypesetNode[] {
  const sign = operatorSign(labelOf(context, 'root', '√'));
  return sign.text === '√' ? [branch('root', [sign, ...name])] : [sign, ...name];
}

function typesetFactor(factor: Factor, isAlone: boolean, context: Context): TypesetNode[] {
  const { count, literal, qualifier, bearing, substance } = factor;
  const power = powerOf(factor, context);
  const nodes: TypesetNode[] = [];
  if (count) nodes.push(...typesetNumeral(count, context));
  if (count && literal === undefined) nodes.push(impliedTimes(), ...typesetSpace(context));
  const name = typesetName(factor, isAlone, context);
  nodes.push(...(factor.root ? typesetRoot(name, context) : name));
  if (qualifier) nodes.push(subscript(qualifier));
  if (power) nodes.push(typesetPower(power, context));
  if (bearing) nodes.push(leaf('words', unbroken(bearing)));
  if (substance && !substance.isSolid) nodes.push(gap());
  if (substance) nodes.push(leaf('words', unbroken(substance.text)));
  if (factor.hasDot) nodes.push(leaf('words', '.'));
  return nodes;
}

/** A unit written in symbols. */
export function typesetSymbols(factors: Factor[], context: Context): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  factors.forEach((factor, index) => {
    const { operator } = factor;
    if (operator && operator.name !== 'times') nodes.push(typesetOperator(operator, context));
    else if (index > 0) nodes.push(...typesetProduct(factors[index - 1]!, nodes.at(-1)!, context));
    nodes.push(...typesetFactor(factor, factors.length === 1 && !operator, context));
  });
  return nodes;
}
