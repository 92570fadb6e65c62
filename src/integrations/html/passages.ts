// The text of a page as it was searched, with what became of each quantity. It holds on to none of the page's nodes.
import type { TypesetResult } from '../../engine/index.js';
import { typesetMention, type Mention } from '../../engine/extras/internal.js';
import type { Context } from '../../engine/internal.js';
import { mentionAt, mentionsIn, Prose, type Place, type ProsePage } from '../../page/extras/marking/index.js';
import type { Span } from '../../page/extras/marking/passages.js';
import type { ScopeWithRule } from '../../page/extras/prerender.js';
import type { RuleDeclaration } from '../../page/rules.js';

export interface Quantity {
  mention: Mention;
  result: TypesetResult;
  /** It differs from that of its passage where the quantity has settings of its own. */
  context: Context;
}

export interface Passage {
  text: string;
  label?: string;
  /** Where it has hand-marked quantities. */
  known: Span[];
  /** Where quantities were looked for: not in code, or in what is excepted. */
  searched: Span[];
  quantities: Quantity[];
  context: Context;
  /** What its context would be if the page had one more rule. */
  contextWith: (rule: RuleDeclaration) => Context;
}

export interface MarkedPage<TreeNode> extends ProsePage<TreeNode> {
  results: ReadonlyMap<TreeNode, TypesetResult>;
  withRule: ScopeWithRule;
}

function quantityAt<TreeNode>(page: MarkedPage<TreeNode>, node: TreeNode, place: Place): Quantity[] {
  const { tree, findScope, results } = page;
  const typed = place.line.text.slice(place.start, place.end);
  const mention = mentionAt(place, typed, findScope(node), findScope(tree.parentOf(node)!));
  const result = results.get(node);
  return mention && result ? [{ mention, result, context: findScope(node).context }] : [];
}

/** Made apart from the page, since a closure keeps all that is in its scope. */
const bindScope =
  (withRule: ScopeWithRule, scope: Parameters<ScopeWithRule>[0]): Passage['contextWith'] =>
  (rule) =>
    withRule(scope, rule).context;

/** Block by block, in a tree that has its marks. */
export function* passagesIn<TreeNode extends object>(
  page: MarkedPage<TreeNode>,
  block: TreeNode,
): Generator<Passage> {
  const prose = new Prose(block);
  const { passages, inner } = prose.read(page);
  for (const { text, label, line, pieces } of passages) {
    const nodes = new Set(pieces.map(({ node, mark }) => mark ?? node));
    const marked = [...nodes].flatMap((node) => {
      const place = prose.places.get(node);
      return place ? quantityAt(page, node, place) : [];
    });
    const searched = pieces.filter((piece) => piece.kind === 'text' && piece.text !== '');
    if (marked.length + searched.length === 0) continue;

    const scope = page.findScope((searched[0] ?? pieces[0]!).parent);
    const { context } = scope;
    // Words such as “two hours” get no mark unless they get a result.
    const ends = new Set(marked.map(({ mention }) => mention.end));
    const unmarked = [...mentionsIn(line, scope).values()]
      .filter(({ mark, end }) => mark !== 'known' && !ends.has(end))
      .map((mention) => ({ ...mention, mark: 'after' as const }))
      .map((mention) => ({ mention, result: typesetMention(mention, context), context }))
      .filter(({ result }) => result.tree.length + result.diagnostics.length === 0);
    yield {
      text,
      label,
      known: line.known,
      searched: searched.map(({ start, end }) => ({ start, end })),
      quantities: [...marked, ...unmarked],
      context,
      contextWith: bindScope(page.withRule, scope),
    };
  }
  for (const next of inner) yield* passagesIn(page, next);
}
