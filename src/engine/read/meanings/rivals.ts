// Symbols that are sure on their own, and that their neighbours put in doubt.
import { isDivision, type Factor, type Quantity } from '../../quantity/model.js';
import type { Ambiguity } from '../../vocabulary/index.js';
import { typedIn, type Input } from '../cursor.js';
import { isEveryday, measures, mantissaOf, typedSymbolOf } from '../measures.js';
import { factorBefore, type Site } from '../site.js';
import { openBetween } from './question.js';

/** `25.3N 80.2W` is a place, not a force and a power. */
export function doubtCoordinates({ part, next }: Site): void {
  if (!next) return;
  const [latitude, longitude] = [part.unit, next.unit].map((unit) =>
    unit.length === 1 ? unit[0] : undefined,
  );
  if (!/^[NS]$/.test(typedSymbolOf(latitude) ?? '') || !/^[EW]$/.test(typedSymbolOf(longitude) ?? '')) return;
  for (const factor of [latitude!, longitude!]) {
    factor.ambiguity = openBetween([`°${factor.symbol}`, factor.unit!.name]);
  }
}

const SIDE: Ambiguity = { ...openBetween(['inch', 'centimeter']), staysSolid: true };

const soleSymbolOf = (quantity?: Quantity): string =>
  (quantity?.unit.length === 1 && !quantity.unit[0]!.power ? typedSymbolOf(quantity.unit[0]) : undefined) ??
  '';

/** The letters of `35w x 22d x 29h` name sides. Without a width among them, `8h x 5d` is hours and days. */
export function doubtSides({ part, previous }: Site): void {
  if (!previous || part.joint !== 'by') return;
  const letters = soleSymbolOf(previous) + soleSymbolOf(part);
  if (!/^([lwdh]{2}|[LWH]{2})$/.test(letters) || letters[0] === letters[1]) return;
  if (!/w/i.test(letters) && previous.unit[0]!.ambiguity !== SIDE) return;
  for (const { unit } of [previous, part]) unit[0]!.ambiguity = SIDE;
}

interface Rival {
  symbol: string;
  meanings: string[];
  likeliest?: string;
  fits(site: Site, factor: Factor): boolean;
}

/** The first factor of a quantity that follows with no joint. */
const following = (quantity?: Quantity): Factor | undefined =>
  quantity?.joint ? undefined : quantity?.unit[0];

const isCurrencyAlone = (quantity?: Quantity): boolean =>
  quantity?.values.length === 0 && quantity.unit[0]?.currency !== undefined;

const RIVALS: Rival[] = [
  {
    // 1h 30m
    symbol: 'm',
    meanings: ['minute', 'meter'],
    likeliest: 'minute',
    fits: (site) => factorBefore(site)?.unit?.name === 'hour',
  },
  {
    // 5m 30s
    symbol: 'm',
    meanings: ['minute', 'meter'],
    fits: ({ part: { values }, next }, { unit }) =>
      unit?.name === 'meter' &&
      values.every(({ numeral }) => mantissaOf(numeral) < 60) &&
      following(next)?.unit?.name === 'second',
  },
  {
    // 1 yr 3 m
    symbol: 'm',
    meanings: ['month', 'meter'],
    fits: ({ part, previous }) => !part.joint && previous?.unit[0]?.unit?.name === 'year',
  },
  {
    // 2m people, 5m USD
    symbol: 'm',
    meanings: ['million', 'meter'],
    fits: ({ part, next }, { substance }) =>
      !part.apart && (/^[a-z]+s$|^people$/.test(substance?.text ?? '') || isCurrencyAlone(next)),
  },
  {
    // 1 in 100 years
    symbol: 'in',
    meanings: ['inch', 'per'],
    fits: ({ next }) => following(next)?.unit?.arbitrary === true || measures(following(next), 'time'),
  },
  {
    // 100w, which is more weeks than a year has, and no side of a size
    symbol: 'w',
    meanings: ['watt', 'week'],
    likeliest: 'watt',
    fits: ({ part: { values, joint }, next }) =>
      joint !== 'by' && next?.joint !== 'by' && values.some(({ numeral }) => mantissaOf(numeral) > 52),
  },
  {
    // 2 N HCl
    symbol: 'N',
    meanings: ['Eq/L', 'newton'],
    fits: (_, { substance }) => /^H|OH$/.test(substance?.text ?? ''),
  },
];

export function doubtRivals(site: Site): void {
  const [factor, more] = site.part.unit;
  if (!factor?.unit || more || factor.power) return;
  // The L of `80° L` has no number of its own, and is an initial.
  const isInitial =
    site.previous && site.part.values.length === 0 && /^[A-Z]$/.test(typedSymbolOf(factor) ?? '');
  if (isInitial && !factor.operator) factor.ambiguity = openBetween([factor.unit.name]);
  const rival = RIVALS.find((each) => each.symbol === typedSymbolOf(factor) && each.fits(site, factor));
  if (rival) factor.ambiguity = { ...openBetween(rival.meanings), likeliest: rival.likeliest };
}

/** Symbols that one field uses for something else in one quotient: blood counts, samples a second, and doses in a title. */
const FIELD_QUOTIENTS = [
  { above: /^[KM]$/, below: /^(µ[Ll]|mm)$/, meanings: ['thousand', 'million'] },
  { above: /^[GT]$/, below: /^[Ll]$/, meanings: ['billion', 'trillion', 'gram'] },
  { above: /^Mg$/, below: /^(k?g|[dm]?[Ll])$/, meanings: ['milligram', 'megagram'] },
  { above: /^[kMG]S$/, below: /^s$/, meanings: ['sps', 'siemens'], takesPrefixes: true },
];

export function doubtFieldSymbols({ part: { unit } }: Site): void {
  const [first, second] = unit;
  if (!first) return;
  // With a qualifier, M is likelier a mass than molar: M_sun.
  if (first.qualifier && typedSymbolOf(first) === 'M') {
    first.ambiguity = openBetween(['solar mass', 'molar']);
  }
  if (!isDivision(second?.operator)) return;
  const field = FIELD_QUOTIENTS.find(
    ({ above, below }) => above.test(typedSymbolOf(first) ?? '') && below.test(typedSymbolOf(second) ?? ''),
  );
  if (field) first.ambiguity = { ...openBetween(field.meanings), takesPrefixes: field.takesPrefixes };
}

const IN_CAPITALS = new Map(
  Object.entries({
    M: ['meter', 'molar'],
    G: ['gram', 'gauss'],
    S: ['second', 'siemens'],
    H: ['hour', 'henry'],
  }),
);

/** Whether a factor shows that its unit is written in capitals: the KG of `G/KG`, the HR of `M/HR`, the S of `M/S`. */
function showsCapitals(factor: Factor, input: Input): boolean {
  const symbol = typedSymbolOf(factor);
  if (symbol === 'S' || symbol === 'H') return isDivision(factor.operator);
  if (symbol === 'M') return factor.power === '2' || factor.power === '3';
  return (
    !factor.prefix &&
    isEveryday(factor) &&
    factor.span !== undefined &&
    /^[A-Z]{2}/.test(typedIn(input, factor.span))
  );
}

/** A unit in capitals has its meters, grams, seconds and hours so too. */
export function doubtCapitals({ part: { unit }, input }: Site): void {
  if (!unit.some((factor) => showsCapitals(factor, input))) return;
  for (const factor of unit) {
    const meanings = IN_CAPITALS.get(typedSymbolOf(factor) ?? '');
    if (meanings) factor.ambiguity = openBetween(meanings);
  }
}
