// The quantities of a text as each sees the others. Patterns meet a neighbour as one character.
import type { Span } from '../../quantity/model.js';
import { sign } from './patterns.js';

/** A quantity, or what has the shape of one. */
export interface Site extends Span {
  source: string;
  /** The source of each end of a range, or else the one source. */
  ends: string[];
  /** Its last unit, as typed. */
  unit: string;
  /** Its first number, with its sign. */
  size: number;
  isTemperature: boolean;
}

/** How many characters a quantity looks each way. The limit keeps a paragraph of any length linear. */
export const REACH = 160;

/** Changes of temperature are mostly below this, and readings that stand among words of change mostly above. */
export const SMALL = 15;

/** In a label, they hold its unit. */
export const BRACKETS = /[(（[]([^()（）[\]]*)[)）\]]/g;

const STAND_INS = { alike: '\ue000', unlike: '\ue001', other: '\ue002' };

/** A temperature of about the same size, any temperature, and any quantity. */
export const ALIKE = sign(STAND_INS.alike);
export const TEMPERATURE = sign(STAND_INS.alike + STAND_INS.unlike);
export const QUANTITY = sign(Object.values(STAND_INS).join(''));

/** 39 and 2 are a reading and a change, and 4 and 2 may be the ends of a range. */
export function areAlike(a: number, b: number): boolean {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  return a < 0 === b < 0 && (larger < SMALL || larger <= 4 * Math.min(Math.abs(a), Math.abs(b)));
}

/** The text within reach on one side of a site. `step` is -1 for the text before it, and 1 for that after. */
export function textBeside(
  text: string,
  sites: readonly Site[],
  index: number,
  step: -1 | 1,
  reach = REACH,
): string {
  const own = sites[index]!;
  const [near, far] = step < 0 ? (['end', 'start'] as const) : (['start', 'end'] as const);
  const limit = Math.max(0, own[far] + step * reach);
  const pieces: string[] = [];
  let position = own[far];
  for (let next = index + step; (limit - position) * step > 0; next += step) {
    const site = sites[next];
    const isInReach = site !== undefined && (limit - site[near]) * step > 0;
    pieces.push(text.substring(position, isInReach ? site[near] : limit));
    if (!isInReach) break;
    const likeness = areAlike(site.size, own.size) ? 'alike' : 'unlike';
    pieces.push(STAND_INS[site.isTemperature ? likeness : 'other']);
    position = site[far];
  }
  return (step < 0 ? pieces.reverse() : pieces).join('');
}
