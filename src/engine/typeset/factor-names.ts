import type { Context } from '../context.js';
import { currencyName } from '../vocabulary/currencies.js';
import type { Factor } from '../quantity/model.js';
import { dimensionOf, type Entry } from '../vocabulary/index.js';
import { attach } from './patterns.js';
import { powerOf, symbolOf } from './symbols.js';
import { powerInWords } from './words.js';

/** A pattern; nothing where the language has none. */
export type Name = string | undefined;

const POWER_WORDS: Record<string, Name> = { 2: 'square', 3: 'cubic' };
const ENGLISH_POWERS: Record<string, Name> = { 2: 'squared', 3: 'cubed' };
const COMPASS: Record<string, Name> = { N: 'north', S: 'south', E: 'east', W: 'west' };

/** A form of a name, from the nearest set that has any. */
export function lookUpName({ labels }: Context, key: string | undefined, form: string): Name {
  if (key === undefined) return undefined;
  for (const set of labels.sets) {
    const singular = form === 'divisor' ? set[`${key}-one`] : undefined;
    const name = set[`${key}-${form}`] ?? singular ?? set[`${key}-other`];
    if (name) return name;
  }
  return undefined;
}

/** A label that is no form of a name: `kilo-long`, `second-per`, `second-gender`. */
export function lookUpRule({ labels }: Context, key: string | undefined, rule: string): string | undefined {
  return key === undefined ? undefined : labels.sets.find((set) => set[`${key}-${rule}`])?.[`${key}-${rule}`];
}

export const patternOf = (context: Context, key: string, english: string): Name =>
  lookUpRule(context, key, 'long') ?? (context.labels.english ? english : undefined);

/** The key under which a label set may name a whole factor: `squarekilometer`. */
export function keyOf(factor: Factor): string | undefined {
  const { power = '1', prefix, unit, root, count, qualifier, bearing, substance, isLetters } = factor;
  if (!unit || root || count || qualifier || bearing || substance || isLetters) return undefined;
  const word = power === '1' ? '' : POWER_WORDS[power];
  return word === undefined ? undefined : word + (prefix?.name ?? '') + unit.name;
}

function nameUnit(unit: Entry, factor: Factor, form: string, context: Context): Name {
  const { english } = context.labels;
  // An abbreviation is said as it is written, and so is a symbol with two meanings.
  if (factor.isLetters || (english && !unit.names))
    return english ? symbolOf(unit, factor, context) : undefined;
  const builtIn = form === 'other' ? unit.names?.other : unit.names?.one;
  const name = lookUpName(context, unit.name, form) ?? (english ? builtIn : undefined);
  const { prefix } = factor;
  if (!prefix) return name;
  const affix = patternOf(context, prefix.name, `${prefix.name}{0}`);
  const composed = name && affix ? attach(affix, name) : undefined;
  return lookUpName(context, prefix.name + unit.name, form) ?? composed;
}

/** The name of a factor that is no group, without its power and the rest. */
export function nameStem(factor: Factor, form: string, context: Context): Name {
  const { unit, currency, literal } = factor;
  if (unit) return nameUnit(unit, factor, form, context);
  if (literal?.kind === 'multiple')
    return context.labels.english ? `times${literal.text.slice(1)}` : undefined;
  if (currency === undefined) return literal?.text.replace(/^\{(.*)\}$/, '$1');
  const { tag, english } = context.labels;
  return (
    currencyName(currency, form === 'divisor' ? 'one' : form, tag, english) ??
    (english ? currency : undefined)
  );
}

/** The pattern that raises a name to a power. In English only lengths are “square”; the rest is “squared”. */
function powerPattern({ unit }: Factor, power: string, form: string, context: Context): Name {
  const word = POWER_WORDS[power];
  if (context.labels.english) {
    const isLength = unit !== undefined && dimensionOf(unit) === 'length';
    return word && isLength ? `${word} {0}` : `{0} ${ENGLISH_POWERS[power] ?? powerInWords(power)}`;
  }
  if (!word) return undefined;
  const gender = lookUpRule(context, unit?.name, 'gender');
  const agreeing = gender ? lookUpName(context, `${word}-${gender}`, form) : undefined;
  return agreeing ?? lookUpName(context, word, form);
}

/** Adds a factor's root, qualifier, power, substance and compass point to its name. */
export function modifyName(stem: string, factor: Factor, form: string, context: Context): Name {
  const { qualifier, bearing, root, suffix, substance } = factor;
  if (!context.labels.english && (root || bearing)) return undefined;
  let name = stem;
  if (root) name = attach('root {0}', name);
  if (qualifier) name = attach(`{0} ${qualifier}`, name);
  const power = (suffix?.registered ? powerOf(factor, context) : factor.power) ?? '1';
  if (power !== '1') {
    const raised = powerPattern(factor, power, form, context);
    if (!raised) return undefined;
    name = attach(raised, name);
  }
  if (substance) name = attach(`{0} ${substance.text.replace(/[{}]/g, '')}`, name);
  return bearing ? `${name} ${COMPASS[bearing.trim()]}` : name;
}
