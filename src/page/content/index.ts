import type { Diagnostic } from '../../engine/core.js';
import { diagnose, type SourceText } from '../../engine/internal.js';
import { holds, textIn, type Tree } from '../tree.js';
import { block, innerQuantity, lineMarker } from './blocks.js';
import { withoutBackticks } from './code-span.js';
import { emphasis, placeholders, strikethrough, style } from './emphasis.js';
import { code, embedded, formula, hidden, link, partOfNumber, quotation } from './inserts.js';
import type { Markup, Contribution, Rule } from './markup.js';
import { footnote, lowered, raised } from './scripts.js';

/** The first that fits an element reads it. Any other element is only its content. */
const RULES: Rule[] = [
  code,
  hidden,
  embedded,
  formula,
  footnote,
  link,
  quotation,
  raised,
  lowered,
  strikethrough,
  placeholders,
  emphasis,
  style,
  lineMarker,
  innerQuantity,
  block,
  partOfNumber,
];

/** Word processors write these as styles. */
const TAG_BY_STYLE = [
  { tag: 'sup', style: /vertical-align:\s*super/ },
  { tag: 'sub', style: /vertical-align:\s*sub/ },
  { tag: 'del', style: /line-through/ },
];

/** How many characters of the following text a rule gets to see. */
const LOOKAHEAD = 8;

function interpret(markup: Markup): Contribution {
  for (const rule of RULES) {
    const contribution = rule(markup);
    if (contribution) return contribution;
  }
  return {};
}

export function tagByLooks<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): string | undefined {
  const tag = tree.tagOf(node);
  if (tag !== 'span') return tag;
  const declared = tree.attributesOf(node).get('style') ?? '';
  return TAG_BY_STYLE.find((one) => one.style.test(declared))?.tag ?? tag;
}

/** For each node, the start of the text after it. A raised or lowered digit continues no number. */
function textsAfter<TreeNode>(tree: Tree<TreeNode>, nodes: readonly TreeNode[], afterAll: string): string[] {
  const texts: string[] = [];
  let following = afterAll;
  for (const node of [...nodes].reverse()) {
    texts.push(following);
    const tag = tagByLooks(tree, node);
    const own = tag === 'sup' || tag === 'sub' ? '^' : textIn(tree, node);
    following = (own + following).replace(/\s+/g, ' ').slice(0, LOOKAHEAD);
  }
  return texts.reverse();
}

export const markupOf = <TreeNode>(
  tree: Tree<TreeNode>,
  node: TreeNode,
  place: Pick<Markup, 'tag' | 'before' | 'after'>,
): Markup => ({
  ...place,
  attributes: tree.attributesOf(node),
  text: textIn(tree, node),
  holds: (wanted) => holds(tree, node, (inner) => tree.tagOf(inner) === wanted),
});

/** The source of an element that holds only text. */
export const readText = (text: string): SourceText => ({ text: withoutBackticks(text), diagnostics: [] });

/** The source that an element's content spells. Markup that may have changed it is read back, and reported. */
export function readContent<TreeNode>(tree: Tree<TreeNode>, element: TreeNode): SourceText {
  const diagnostics: Diagnostic[] = [];
  let source = '';

  function readChildren(parent: TreeNode, afterAll: string): void {
    const children = tree.childrenOf(parent);
    const afters = textsAfter(tree, children, afterAll);
    children.forEach((child, index) => {
      const tag = tagByLooks(tree, child);
      if (tag) readElement(child, tag, afters[index] ?? '');
      else source += tree.textOf(child) ?? '';
    });
  }

  function readElement(node: TreeNode, tag: string, after: string): void {
    const start = source.length;
    const contribution = interpret(markupOf(tree, node, { tag, before: source, after }));
    const { open = '', close = '', instead, doubt } = contribution;
    source += open;
    if (instead === undefined) readChildren(node, after);
    else source += instead;
    source += close;
    if (doubt) diagnostics.push(diagnose(doubt.code, doubt, { start, end: source.length }));
  }

  readChildren(element, '');
  return diagnostics.length > 0 ? { text: source, diagnostics } : readText(source);
}
