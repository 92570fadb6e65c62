// What happens to each quantity of a passage, and to each thing that looks like one.
import { toText, type Diagnostic } from '../../engine/index.js';
import { contextUnder, typesetMention, unitNamesIn } from '../../engine/extras/internal.js';
import { textOf, type Context, type TypesetNode } from '../../engine/internal.js';
import type { Passage, Quantity } from '../html/passages.js';
import { missesIn } from './misses.js';

/** In the order of the review. */
export type Fate = 'refused' | 'missed' | 'converted' | 'unchanged';

export interface Sighting {
  fate: Fate;
  start: number;
  end: number;
  unit: string;
  /** The unit of its result. */
  target?: string;
  /** What a reader sees in the place of the author's words. */
  shown: { text: string; isResult: boolean }[];
  diagnostic?: Diagnostic;
  context: Context;
}

const isResult = ({ kind }: TypesetNode): boolean => kind === 'result';

const unitsIn = (nodes: readonly TypesetNode[]): string[] =>
  nodes.flatMap((node) => (node.kind === 'unit' ? textOf([node]) : unitsIn(node.children ?? [])));

/** One cup and two cups belong together. */
const singular = (unit: string): string => unit.replace(/\s/g, ' ').replace(/(\p{L}{3})s$/u, '$1');

/** A subject leaves some things as they are without a word, such as a screen, or ounces that may be fluid. */
function isHeldBack({ mention, context }: Quantity): boolean {
  if (!mention.ruling?.thing || mention.ruling.rule) return false;
  return typesetMention({ ...mention, ruling: undefined }, context).tree.some(isResult);
}

function sightingOf(quantity: Quantity, text: string): Sighting {
  const { mention, result, context } = quantity;
  const { start, end, mark, source } = mention;
  const unit = unitNamesIn(source, contextUnder(mention, context)) || toText(result);
  const shown = result.tree.map((node) => ({ text: textOf([node]), isResult: isResult(node) }));
  if (mark === 'after') shown.unshift({ text: text.slice(start, end), isResult: false });
  const seen = { start, end, unit, shown, context };
  const [diagnostic] = result.diagnostics;
  if (diagnostic) return { ...seen, fate: 'refused', diagnostic };
  const targets = new Set(unitsIn(result.tree.filter(isResult)).map(singular));
  if (targets.size > 0) return { ...seen, fate: 'converted', target: [...targets].join(' ') };
  return { ...seen, fate: isHeldBack(quantity) ? 'refused' : 'unchanged' };
}

export function sightingsIn(passage: Passage): Sighting[] {
  const { text, context, quantities } = passage;
  const misses = missesIn(passage).map(({ start, end, unit }): Sighting => {
    const shown = [{ text: text.slice(start, end), isResult: false }];
    return { fate: 'missed', start, end, unit, shown, context };
  });
  return [...quantities.map((quantity) => sightingOf(quantity, text)), ...misses];
}
