import { findLabel } from '../labels.js';
import { isDivision, type Factor } from '../quantity.js';
import { powerInWords, type Context } from './context.js';
import { typesetNumeral } from './numeral.js';
import { pluralOfNumeral } from './plural.js';
import { powerOf, symbolOf } from './symbols.js';
import { isNegative, negate, toTerms, type Term } from './terms.js';
import { speechOf } from './tree.js';

/*
 * Names are composed as CLDR composes them. A name is a pattern in which {0} stands for the number;
 * one that has no {0} follows the number after a space.
 */

const POWER_WORDS: Record<string, string | undefined> = { 2: 'square', 3: 'cubic' };
const ENGLISH_POWERS: Record<string, string | undefined> = { 2: 'squared', 3: 'cubed' };
const COMPASS: Record<string, string> = { N: ' north', S: ' south', E: ' east', W: ' west' };

export const withNumber = (name: string): string => (name.includes('{0}') ? name : '{0} ' + name);

const bare = (name: string): string => name.replace('{0}', '').trim();

const fill = (pattern: string, ...values: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (placeholder, index: string) => values[+index] ?? placeholder);

/** Changes the words of a name, and leaves the number where it stands. */
function reword(name: string, change: (words: string) => string): string {
  const [, before, words, after] = /^(\{0\}\s*|)(.*?)(\s*\{0\}|)$/s.exec(name)!;
  return before! + change(words!) + after!;
}

const inflected = ({ labels }: Context, key: string, plural: string): string | undefined =>
  findLabel(labels, `${key}-${plural}`) ?? findLabel(labels, `${key}-other`);

const pattern = ({ labels }: Context, key: string, english: string): string | undefined =>
  findLabel(labels, key + '-long') ?? (labels.english ? english : undefined);

/** The key under which a label set may name a whole term: `squarekilometer`. */
const keyOf = ({ power, prefix, unit, root, count, qualifier, bearing, nameless }: Factor): string =>
  !unit || root || count || qualifier || bearing || nameless
    ? '?'
    : (power && power !== '1' ? (POWER_WORDS[power] ?? '?') : '') + (prefix?.name ?? '') + unit.name;

function nameUnit(factor: Factor, plural: string, context: Context): string | undefined {
  const { prefix, unit } = factor;
  if (!unit) return factor.literal;
  if (factor.nameless) return context.labels.english ? symbolOf(factor, context) : undefined;
  const whole = prefix && inflected(context, prefix.name + unit.name, plural);
  if (whole) return whole;
  const [singular, many] = unit.names ?? [unit.name, unit.name.replace(/([^sxz])$/, '$1s')];
  const name =
    inflected(context, unit.name, plural) ??
    (context.labels.english ? (plural === 'one' ? singular : many) : undefined);
  const affix = prefix ? pattern(context, prefix.name, prefix.name + '{0}') : '{0}';
  if (!name || !affix) return undefined;
  // Joined to a prefix, a German noun loses its capital.
  const joined = (words: string): string =>
    /\p{L}\{0\}/u.test(affix) ? words.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase()) : words;
  return reword(name, (words) => fill(affix, joined(words)));
}

/** The pattern that raises a name to a power. In English only lengths are “square”; the rest is “squared”. */
function powerPattern({ unit }: Factor, power: string, plural: string, context: Context): string | undefined {
  const word = POWER_WORDS[power];
  if (power === '1') return '{0}';
  if (context.labels.english) {
    return word && unit?.kind === 'length'
      ? word + ' {0}'
      : '{0} ' + (ENGLISH_POWERS[power] ?? powerInWords(power));
  }
  const gender = unit && findLabel(context.labels, unit.name + '-gender');
  return word && (inflected(context, `${word}-${gender}`, plural) ?? inflected(context, word, plural));
}

function nameFactor(factor: Factor, plural: string, context: Context): string | undefined {
  const { count, group, qualifier, bearing, root, suffix } = factor;
  const { english } = context.labels;
  if (count) plural = pluralOfNumeral(count, context);
  const whole = inflected(context, keyOf(factor), plural);
  if (whole) return whole;
  const name = group ? nameInOrder(group, plural, context) + ', all' : nameUnit(factor, plural, context);
  const power = (suffix?.registered ? powerOf(factor, context) : factor.power) ?? '1';
  const raised = powerPattern(factor, power, plural, context);
  if (name === undefined || !raised || (!english && (root ?? bearing))) return undefined;
  const compass = bearing?.trim().replace(/./g, (letter) => COMPASS[letter]!) ?? '';
  const full = reword(
    name,
    (words) => fill(raised, (root ? 'root ' : '') + words + (qualifier ? ` ${qualifier}` : '')) + compass,
  );
  return count ? fill(withNumber(full), speechOf(typesetNumeral(count, context, {})).trim()) : full;
}

/** English for a unit that is no plain product: each factor and operator in turn. */
const nameInOrder = (factors: Factor[], plural: string, context: Context): string =>
  factors
    .map((factor) => {
      const { operator } = factor;
      const word = isDivision(operator) ? 'per' : operator?.name.replace('outof', 'out of');
      return `${word ?? ''} ${bare(nameFactor(factor, word === 'per' ? 'one' : plural, context)!)}`.trim();
    })
    .join(' ');

/** Only the last name of a product takes the plural: “newton meters”. */
function nameProduct(terms: Term[], plural: string, context: Context): string | undefined {
  const whole = terms.length > 1 && inflected(context, terms.map(keyOf).join(''), plural);
  if (whole) return whole;
  const names = terms.map((term, index) =>
    nameFactor(term, index < terms.length - 1 ? 'one' : plural, context),
  );
  const times = pattern(context, 'times', '{0} {1}');
  if (names.includes(undefined) || (names.length > 1 && !times)) return undefined;
  return (names as string[]).reduceRight((right, left) =>
    reword(right, (words) => fill(times!, bare(left), words)),
  );
}

/** A unit spelled out; nothing if the language lacks a name or a rule for some part of it. */
export function nameOf(unit: Factor[], plural: string, context: Context): string | undefined {
  const terms = toTerms(unit);
  if (!terms) return context.labels.english ? nameInOrder(unit, plural, context) : undefined;
  const over = terms.filter((term) => !isNegative(term));
  const divisors: Term[][] = [];
  for (const term of terms.filter(isNegative)) {
    if (term.divides || !divisors.length) divisors.push([]);
    divisors.at(-1)!.push({ ...term, power: negate(term.power) });
  }
  const keys = [over, ...divisors].map((product) => product.map(keyOf).join(''));
  const whole = divisors.length ? inflected(context, keys.join('per'), plural) : undefined;
  if (whole) return whole;

  let name = over.length ? nameProduct(over, plural, context) : '';
  for (const [index, divisor] of divisors.entries()) {
    const divisorName = nameProduct(divisor, 'one', context);
    const per = pattern(context, 'per', '{0} per {1}');
    const rule =
      findLabel(context.labels, keys[index + 1] + '-per') ??
      (per && divisorName && fill(per, '{0}', bare(divisorName)));
    name = name !== undefined && rule ? reword(name, (words) => fill(rule, words).trim()) : undefined;
  }
  return name;
}
