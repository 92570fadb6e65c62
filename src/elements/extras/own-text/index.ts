// A found quantity shows the author's own text nodes, each through a slot in its place in the drawing.
// To the selection and to find in page it is then one text with the words around it.
import { markOf } from '../../../page/extras/marking/own.js';
import { domTree } from '../../dom-tree.js';
import { create } from '../../drawing/index.js';
import type { OwnTextExtra } from '../../extra.js';
import { align, tokensOf, type Span } from './align.js';
import { cutInto, cutsOf } from './cutting.js';

/** A stretch of one text node of the drawing, and where it is typed, if it is. */
interface Run {
  leaf: Text;
  text: string;
  span?: Span;
}

/** The text nodes that draw the author's amount. */
function leavesOf(parent: Element): Text[] {
  return [...parent.childNodes].flatMap((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node as Text;
    return (node as Element).matches('[part~=result]') ? [] : leavesOf(node as Element);
  });
}

/** Fewer runs are fewer cuts in the author's text. */
function join(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last?.leaf !== run.leaf || last.span?.end !== run.span?.start) {
      joined.push(run);
      continue;
    }
    last.text += run.text;
    if (last.span && run.span) last.span.end = run.span.end;
  }
  return joined;
}

/** Nothing where the drawing is not what was typed. */
function runsOf(drawing: Element, mark: Element): Run[] | undefined {
  const tokens = leavesOf(drawing).flatMap((leaf) => tokensOf(leaf.data).map((text) => ({ leaf, text })));
  const spans = align(
    tokens.map(({ text }) => text),
    mark.textContent,
  );
  if (!spans) return undefined;
  const canCut = cutsOf(mark);
  const runs = join(tokens.map((token, index) => ({ ...token, span: spans[index] }))).map((run) =>
    run.span && canCut(run.span.start) && canCut(run.span.end) ? run : { ...run, span: undefined },
  );
  return runs.some(({ span }) => span) ? runs : undefined;
}

/**
 * Puts slots in the place of what is drawn as typed, and gives the length of text for each. Where a sign is drawn
 * otherwise, as the hyphen of `10-20` is, the typed one has no size and the drawn one is passed over.
 */
function insertSlots(runs: Run[], length: number): number[] {
  const lengths: number[] = [];
  const own = runs.flatMap(({ span }) => span ?? []);
  const [first, last] = [own[0]!, own.at(-1)!];
  let reached = 0;
  const slotUpTo = (end: number): Element => {
    lengths.push(end - reached);
    reached = end;
    return create('slot');
  };
  const hideUpTo = (end: number): Element[] =>
    end > reached ? [create('span', { class: 'copy' }, slotUpTo(end))] : [];

  for (const { leaf, text, span } of runs) {
    if (span) {
      leaf.before(...hideUpTo(span.start), slotUpTo(span.end));
      if (span === last) leaf.before(...hideUpTo(length));
    } else {
      // Such as the bracket between the amount and its result.
      const isOutside = reached === 0 ? first.start === 0 : reached === length && last.end === length;
      leaf.before(isOutside ? text : create('span', { 'data-sign': text }));
    }
  }
  for (const { leaf } of runs) leaf.remove();
  return lengths;
}

const isFound = (host: Element): boolean => markOf(domTree, host) === 'found';

export const ownText: OwnTextExtra = {
  isFound,
  slotInto(drawing, mark) {
    const runs = isFound(mark) && !drawing.querySelector('math') ? runsOf(drawing, mark) : undefined;
    return runs && cutInto(mark, insertSlots(runs, mark.textContent.length));
  },
};
