import { combineDimensions, dimensionKey } from '../../../vocabulary/index.js';
import { mapFactors, type Factor } from '../../../quantity/model.js';
import { Refusal } from '../refusal.js';
import type { MeasuredTerm, Unit } from '../measure/unit.js';

const NOTES = ['substance', 'qualifier', 'bearing'] as const;

const textOf = (note: Factor[(typeof NOTES)[number]]): string | undefined =>
  typeof note === 'object' ? note.text : note;

const measuredBy = ({ meaning, power }: MeasuredTerm): string =>
  dimensionKey(combineDimensions({}, meaning.dimension, power));

/** The factors of the target, with what the source says about its own: the CO₂ of `kg CO₂/kWh`, the N of `45° N`. */
export function withNotesOf(from: Unit, to: Unit): Factor[] {
  const noted = new Map<Factor, Factor>();
  for (const term of from.terms) {
    for (const note of NOTES) {
      const text = textOf(term.factor[note]);
      if (text === undefined) continue;
      const isSole = from.terms.length === 1;
      const partner =
        to.terms.find((other) => measuredBy(other) === measuredBy(term)) ??
        (isSole ? to.terms.at(-1) : undefined);
      if (!partner || (textOf(partner.factor[note]) ?? text) !== text) {
        throw new Refusal(
          'not-converted',
          `“${text.trim()}” has no place in the other unit`,
          'move it outside',
        );
      }
      noted.set(partner.factor, {
        ...(noted.get(partner.factor) ?? partner.factor),
        [note]: note === 'substance' ? { text } : text,
      });
    }
  }
  return noted.size === 0 ? to.factors : mapFactors(to.factors, (factor) => noted.get(factor) ?? factor);
}
