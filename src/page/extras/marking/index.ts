// Scans the text of a block once, on any tree, for its marks and for what each quantity in it means. It changes nothing.
import type { TypesetResult } from '../../../engine/index.js';
import { scan, typesetMention, type Mention } from '../../../engine/extras/internal.js';
import { runPipeline } from '../../../engine/internal.js';
import type { ScopeFinder } from '../../inheritance.js';
import type { Scope } from '../../page.js';
import type { Labels } from './labels.js';
import type { StyledTree } from './layout.js';
import { piecesOf, positionAfter, positionAround, type Position } from './marks.js';
import { passagesIn, type Passage, type Span } from './passages.js';
import { readBlock } from './pieces.js';
import { isSearched } from './searched.js';

export interface ProsePage<TreeNode> {
  tree: StyledTree<TreeNode>;
  findScope: ScopeFinder<TreeNode>;
  labels: Labels<TreeNode>;
  /** No finder will be on the page, so a result that the reader may come to want needs its mark now. */
  marksAhead?: boolean;
}

/** A passage without its nodes, which marking cuts. */
export interface Line {
  text: string;
  label?: string;
  known: Span[];
  isKnownOnly: boolean;
  /** By where they end. */
  mentions: WeakMap<Scope, Map<number, Mention>>;
}

/** Where a quantity stands. A result has the end of its amount for both offsets. */
export interface Place extends Span {
  line: Line;
}

export interface Mark<TreeNode> extends Position<TreeNode> {
  kind: 'found' | 'result';
  place: Place;
  /** The author's text. */
  typed: string;
  parent: TreeNode;
  /** The one that is there already. */
  element?: TreeNode;
}

export function mentionsIn(line: Line, scope: Scope): Map<number, Mention> {
  let mentions = line.mentions.get(scope);
  if (!mentions) {
    mentions = new Map(scan(line.text, scope.context, line).map((mention) => [mention.end, mention]));
    line.mentions.set(scope, mentions);
  }
  return mentions;
}

/** These say what a text reads as. Any other setting of a quantity leaves it the scan of the text around it. */
const readsAlike = (a: Scope, b: Scope): boolean =>
  a.lang === b.lang &&
  (['sourceLang', 'subject', 'order'] as const).every((name) => a.settings[name] === b.settings[name]);

/** Whether the words around a hand-marked quantity can make any difference to it. */
export const heedsSentence = ({ settings: { to, system = 'none', subject }, context }: Scope): boolean =>
  (to ?? subject) !== undefined || system !== 'none' || context.rules.length > 0;

/** What a quantity reads as where it stands. `outer` is the scope of its parent, and `source` its own. */
export function mentionAt(
  { line, start, end }: Place,
  source: string,
  scope: Scope,
  outer: Scope,
): Mention | undefined {
  const mention = mentionsIn(line, readsAlike(scope, outer) ? outer : scope).get(end);
  if (start === end) return mention?.mark === 'known' ? undefined : mention && { ...mention, mark: 'after' };
  if (mention?.start !== start) return undefined;
  return mention.source === line.text.slice(start, end) ? { ...mention, source } : mention;
}

/** With no mention, such as inside a quantity whose end tag is missing, the source stands alone. */
export const typesetInProse = (
  mention: Mention | undefined,
  source: string,
  { context }: Scope,
): TypesetResult => (mention ? typesetMention(mention, context) : runPipeline(source, context, false));

const showsNothing = ({ tree, diagnostics }: TypesetResult): boolean =>
  tree.length + diagnostics.length === 0;

/** An empty element would still change what `:last-child` matches. */
function needsResult(mention: Mention, { settings, context }: Scope, marksAhead = false): boolean {
  if (marksAhead && settings.system === 'reader') return true;
  return !showsNothing(typesetMention({ ...mention, mark: 'after' }, context));
}

/** One block, for as long as its text stays as it is. */
export class Prose<TreeNode extends object> {
  /** Of its quantities and marks, as of the last reading. */
  places = new Map<TreeNode, Place>();
  #lines = new Map<string, Line>();

  constructor(readonly block: TreeNode) {}

  /** The nodes are walked anew, and the scans are kept. */
  read({ tree, labels }: ProsePage<TreeNode>, searches = isSearched(tree, this.block)) {
    const { rows, inner, own } = readBlock(tree, this.block, searches);
    const earlier = this.#lines;
    this.places = new Map();
    this.#lines = new Map();
    const passages = rows
      .flatMap((row) => passagesIn(row, labels))
      .map((passage) => this.#place(passage, earlier));
    return { passages, inner, own };
  }

  #place(passage: Passage<TreeNode>, earlier: Map<string, Line>): Passage<TreeNode> & { line: Line } {
    const { text, label, pieces } = passage;
    const quantities = pieces.filter(({ kind, text }) => kind === 'quantity' && text);
    const known = quantities.map(({ start, end }) => ({ start, end }));
    const isKnownOnly = !pieces.some(({ kind }) => kind === 'text' || kind === 'result');
    const key = JSON.stringify([text, label, known, isKnownOnly]);
    const line = earlier.get(key) ?? { text, label, known, isKnownOnly, mentions: new WeakMap() };
    this.#lines.set(key, line);
    for (const { node, start, end } of quantities) this.places.set(node, { line, start, end });
    for (const { node, kind, mark, start, end } of pieces) {
      if (kind === 'result') this.places.set(node, { line, start, end });
      if (mark) this.places.set(mark, { line, start: this.places.get(mark)?.start ?? start, end });
    }
    return { ...passage, line };
  }

  /** The marks of a passage that it has read, in order. A `lang` or a config may stand inside, and has its own scan. */
  marksIn(
    { tree, findScope, marksAhead }: ProsePage<TreeNode>,
    passage: Passage<TreeNode> & { line: Line },
  ): Mark<TreeNode>[] {
    const { line, pieces } = passage;
    const parents = new Set(
      pieces.filter(({ kind, text }) => kind === 'text' && text).map(({ parent }) => parent),
    );
    const scopes = new Map(Array.from(parents, (parent) => [parent, findScope(parent)]));
    const results = new Map(
      pieces.filter(({ kind }) => kind === 'result').map(({ end, node }) => [end, node]),
    );

    const markFor = (mention: Mention, scope: Scope): Mark<TreeNode> | undefined => {
      const covered = mention.mark === 'known' ? undefined : piecesOf(tree, passage, mention);
      if (!covered?.every(({ kind, parent }) => kind !== 'text' || (scopes.get(parent) ?? scope) === scope))
        return undefined;
      const { start, end } = mention;
      const shared = { typed: line.text.slice(start, end), parent: covered.at(-1)!.parent };
      const around = mention.mark === 'around' ? positionAround(covered, mention) : undefined;
      // Another script may have put markup of its own into a mark.
      const { mark } = covered[0]!;
      const held = mark && this.places.get(mark);
      const element =
        held?.start === start && held.end === end && mention.mark === 'around' ? mark : undefined;
      if (around ?? element)
        return { ...shared, nodes: [], ...around, kind: 'found', place: { line, start, end }, element };
      if (!needsResult(mention, scope, marksAhead)) return undefined;
      const after = positionAfter(tree, covered, mention);
      return {
        ...shared,
        ...after,
        kind: 'result',
        place: { line, start: end, end },
        element: results.get(end),
      };
    };

    return [...new Set(scopes.values())]
      .flatMap((scope) =>
        [...mentionsIn(line, scope).values()].flatMap((mention) => markFor(mention, scope) ?? []),
      )
      .sort((a, b) => a.place.end - b.place.end);
  }
}
