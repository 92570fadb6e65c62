// Whether the author has given an amount twice: “4 qt (3.8 L)”, “180 °C / 350 °F”, “5 km, or about 3 miles”.
import type { Context } from '../../context.js';
import { measureSource } from '../../pipeline/stages.js';
import type { Twin } from './mention.js';
import { QUANTITY, REACH, textBeside, type Site } from './neighbours.js';
import { any, END, match, maybe, NUMBER, sign, some, upTo, type Pattern } from './patterns.js';
import type { Words } from './words/index.js';

/** A way to go from an amount to the same again. */
interface Link {
  between: Pattern;
  /** By what factor the two may differ. */
  tolerance: number;
  /** The second may weigh what the first measures by volume. */
  mayWeigh?: boolean;
}

/** In kelvins. A change, read as a reading, is 18 K apart on the two scales. */
const TEMPERATURE_TOLERANCE = 1.08;

/** In grams per milliliter, from herbs to salt. */
const DENSITIES = { least: 0.05, most: 2.5 };

/** How many quantities further on are tried: “200 °C (180 °C fan, gas 6, 400 °F)”. */
const MOST_NEIGHBOURS = 3;

/** The rest of a range or of a row of alternatives, and then as many words as in “1 cup of sifted flour (125 g)”. */
const opening: Pattern = (w) => maybe(any(w.to, w.and, w.or, sign('/')) + QUANTITY) + upTo(10, QUANTITY);
const closing: Pattern = (w) =>
  some(
    w.hedges,
    w.bounds,
    w.asFarAs,
    w.articles,
    w.or,
    w.sameAs,
    w.ovens,
    w.sides,
    QUANTITY + w.to,
    sign(','),
  ) + END;

export const LINKS: Record<string, Link> = {
  // Cooks give an inch as 2 cm.
  setOff: {
    between: (w) =>
      opening(w) +
      any(
        sign('/|=≈…'),
        sign('(（[') + some(any(QUANTITY, NUMBER, w.ovens) + upTo(3, sign(')')) + sign(',;')),
      ) +
      closing(w),
    tolerance: 1.3,
    mayWeigh: true,
  },
  alternative: { between: (w) => maybe(sign(',')) + w.or + closing(w), tolerance: 1.12, mayWeigh: true },
  inPassing: { between: (w) => opening(w) + any(w.or, w.sameAs, sign('—–-')) + closing(w), tolerance: 1.12 },
  // A list goes on in the same way: “500 g, 1 lb and 2 kg”.
  inRow: {
    between: (w) => some(sign(',;:'), w.ovens + maybe(NUMBER), QUANTITY + w.ovens) + closing(w),
    tolerance: 1.05,
  },
};

const isBetween = (ratio: number, least: number, most: number): boolean => ratio >= least && ratio <= most;

/** Gives a size to `350F` and to a cup of no stated country. That is near enough to compare by, and is never shown. */
function lenient(context: Context): Context {
  const { subject = 'everyday', sourceLang = 'en' } = context.settings;
  const regional = /^en\b/.test(sourceLang) ? 'en-US' : sourceLang;
  return context.with({ subject, sourceLang: regional, temperature: undefined, via: undefined });
}

/** The first two of their ends that are one amount, as a source that gives it twice. */
function pairOf(first: Site, second: Site, links: Link[], context: Context): string | undefined {
  const unit = first.isTemperature ? 'K' : first.unit;
  const most = first.isTemperature
    ? TEMPERATURE_TOLERANCE
    : Math.max(...links.map(({ tolerance }) => tolerance));
  const weighs = (grams: number, milliliters: number): boolean =>
    links.some(({ mayWeigh }) => mayWeigh) && isBetween(grams / milliliters, DENSITIES.least, DENSITIES.most);
  for (const earlier of first.ends) {
    for (const later of second.ends) {
      const [a, b] = [measureSource(earlier, context), measureSource(later, context)];
      if (
        isBetween(b(unit) / a(unit), 1 / most, most) ||
        weighs(a('g'), b('mL')) ||
        weighs(b('g'), a('mL'))
      ) {
        // Without the dot of `1 lb.`
        return `${earlier.trim().replace(/\.$/, '')} (${later.trim().replace(/\.$/, '')})`;
      }
    }
  }
  return undefined;
}

/** The twins of each site. */
export function twinsAmong(text: string, sites: readonly Site[], words: Words, context: Context): Twin[][] {
  const twins = sites.map((): Twin[] => []);
  for (const [index, first] of sites.entries()) {
    for (const [offset, second] of sites.slice(index + 1, index + 1 + MOST_NEIGHBOURS).entries()) {
      const gap = second.start - first.end;
      if (gap > REACH || second.unit === first.unit) continue;
      const between = textBeside(text, sites, index, 1, gap)
        .replaceAll('...', '…')
        .replace(/\[\d+\]|\.(?= [a-z]| \($|$)/g, '');
      // Only a bracket carries an amount on to the next line.
      if (/\n(?![(（])/.test(between)) continue;
      const links = Object.values(LINKS).filter(
        (link) => match(link.between, 'after', between, words) !== undefined,
      );
      const pair = links.length > 0 ? pairOf(first, second, links, lenient(context)) : undefined;
      if (pair === undefined) continue;
      twins[index]!.push({ pair, isEarlier: false });
      twins[index + 1 + offset]!.push({ pair, isEarlier: true });
    }
  }
  return twins;
}
