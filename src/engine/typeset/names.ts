import { isDivision, kindOf, type Factor } from '../quantity.js';
import { powerInWords, type Context } from './context.js';
import { typesetNumeral } from './numeral.js';
import { pluralOfNumeral } from './plural.js';
import { powerOf, symbolOf } from './symbols.js';
import { isNegative, negate, toTerms, type Term } from './terms.js';
import { speechOf } from './tree.js';

/*
 * Names are composed as CLDR composes them. A name is a pattern in which {0} stands for the number;
 * one that has no {0} follows the number after a space. Its `form` is a plural category, or `divisor`:
 * the singular, in the case that “per” governs.
 */

type Name = string | undefined;

const POWER_WORDS: Record<string, Name> = { 2: 'square', 3: 'cubic' };
const ENGLISH_POWERS: Record<string, Name> = { 2: 'squared', 3: 'cubed' };
const COMPASS: Record<string, string> = { n: ' north', s: ' south', e: ' east', w: ' west' };

export const withNumber = (name: string): string => (name.includes('{0}') ? name : '{0} ' + name);

const bare = (name: string): string => name.replace(/\{0\} ?/, '').trim();

const fill = (pattern: string, ...values: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (placeholder, index: string) => values[+index] ?? placeholder);

/**
 * Puts the words of a name in a pattern, and leaves the number where it stands. A word that is tied on
 * by a no-break space stays with the number: “20 de kilowați”.
 */
function attach(pattern: string, name: string): string {
  const [, before, words, after] = /^((?:.*\{0\}\s*(?=\S))?(?:[^\s{]+\xa0)?)(.*?)(\s*\{0\}|)$/s.exec(name)!;
  // Inside a word, a German noun loses its capital.
  const joined = /\p{L}\{0\}/u.test(pattern)
    ? words!.replace(/^\p{Lu}\p{Ll}/u, (letters) => letters.toLowerCase())
    : words!;
  return before! + fill(pattern, joined) + after!;
}

/** A form of a name, from the nearest set that has any. */
function lookUp({ labels }: Context, key: string, form: string, fallback = 'other'): Name {
  for (const set of labels.sets) {
    const name =
      set[`${key}-${form}`] ??
      (form === 'divisor' ? set[`${key}-one`] : undefined) ??
      set[`${key}-${fallback}`];
    if (name) return name;
  }
  return undefined;
}

const pattern = (context: Context, key: string, english: string): Name =>
  lookUp(context, key, 'long', '') ?? (context.labels.english ? english : undefined);

/** The key under which a label set may name a whole term: `squarekilometer`. */
const keyOf = ({ power, prefix, unit, root, count, qualifier, bearing, nameless }: Factor): string =>
  !unit || root || count || qualifier || bearing || nameless
    ? '?'
    : (power && power !== '1' ? (POWER_WORDS[power] ?? '?') : '') + (prefix?.name ?? '') + unit.name;

function nameUnit(factor: Factor, form: string, context: Context): Name {
  const { prefix, unit } = factor;
  const { english } = context.labels;
  if (!unit) return factor.literal;
  const { one, other } = unit.names ?? {};
  // An abbreviation is said as it is written, and so is a symbol with two meanings.
  if (factor.nameless || (english && !one)) return english ? symbolOf(factor, context) : undefined;
  const name = lookUp(context, unit.name, form) ?? (english ? (form === 'other' ? other : one) : undefined);
  if (!prefix) return name;
  const affix = pattern(context, prefix.name, prefix.name + '{0}');
  return lookUp(context, prefix.name + unit.name, form) ?? (name && affix && attach(affix, name));
}

/** The pattern that raises a name to a power. In English only lengths are “square”; the rest is “squared”. */
function powerPattern({ unit }: Factor, power: string, form: string, context: Context): Name {
  const word = POWER_WORDS[power];
  if (context.labels.english) {
    return word && kindOf(unit) === 'length'
      ? word + ' {0}'
      : '{0} ' + (ENGLISH_POWERS[power] ?? powerInWords(power));
  }
  const gender = unit && lookUp(context, unit.name, 'gender', '');
  return word && (lookUp(context, `${word}-${gender}`, form) ?? lookUp(context, word, form));
}

function nameFactor(factor: Factor, form: string, context: Context): Name {
  const { count, group, qualifier, bearing, root, suffix } = factor;
  if (count) form = pluralOfNumeral(count, context);
  const whole = lookUp(context, keyOf(factor), form);
  if (whole) return whole;
  let name = group ? nameInOrder(group, form, context) + ', all' : nameUnit(factor, form, context);
  const power = (suffix?.registered ? powerOf(factor, context) : factor.power) ?? '1';
  const raised = power === '1' ? '{0}' : powerPattern(factor, power, form, context);
  if (!name || !raised || (!context.labels.english && (root ?? bearing))) return undefined;
  if (root) name = attach('root {0}', name);
  if (qualifier) name = attach('{0} ' + qualifier, name);
  if (power !== '1') name = attach(raised, name);
  if (bearing) name += bearing.toLowerCase().replace(/./g, (letter) => COMPASS[letter] ?? '');
  return count ? fill(withNumber(name), speechOf(typesetNumeral(count, context)).trim()) : name;
}

/** English for a unit that is no plain product: each factor and operator in turn. */
const nameInOrder = (factors: Factor[], form: string, context: Context): string =>
  factors
    .map((factor) => {
      const { operator } = factor;
      const word = isDivision(operator) ? 'per' : operator?.name.replace('outof', 'out of');
      return `${word ?? ''} ${bare(nameFactor(factor, word === 'per' ? 'one' : form, context) ?? '')}`.trim();
    })
    .join(' ');

/** Most languages inflect only the last name of a product: “newton meters”. */
function nameProduct(terms: Term[], form: string, context: Context): Name {
  const name = nameFactor(terms.at(-1)!, form, context);
  if (terms.length < 2) return name;
  const times = pattern(context, 'times', '{0} {1}');
  const left = nameProduct(
    terms.slice(0, -1),
    lookUp(context, 'times', 'plural', '') ? form : 'one',
    context,
  );
  return (
    lookUp(context, terms.map(keyOf).join(''), form) ??
    (name && left && times && attach(fill(times, bare(left), '{0}'), name))
  );
}

/** A unit spelled out; nothing if the language lacks a name or a rule for some part of it. */
export function nameOf(unit: Factor[], plural: string, context: Context): Name {
  const terms = toTerms(unit);
  if (!terms) return context.labels.english ? nameInOrder(unit, plural, context) : undefined;
  const over = terms.filter((term) => !isNegative(term));
  let name = over.length ? nameProduct(over, plural, context) : '{0}';
  const divisors: Term[][] = [];
  for (const term of terms.filter(isNegative)) {
    if (term.divides || !divisors.length) divisors.push([]);
    divisors.at(-1)!.push({ ...term, power: negate(term.power) });
  }
  let key = over.map(keyOf).join('');
  for (const divisor of divisors) {
    const divisorKey = divisor.map(keyOf).join('');
    const divisorName = nameProduct(divisor, 'divisor', context);
    const per = pattern(context, 'per', '{0} per {1}');
    const rule =
      lookUp(context, divisorKey, 'per', '') ?? (per && divisorName && fill(per, '{0}', bare(divisorName)));
    key += 'per' + divisorKey;
    // The rule takes the number along, as the divisor may come first: “초당 5미터”.
    name = lookUp(context, key, plural) ?? (name && rule && fill(rule, withNumber(name)));
  }
  return name;
}
