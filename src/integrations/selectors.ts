// Selectors on a parser's tree, as far as browsers know them.
import { compile, type Options } from 'css-select';
import { AttributeAction, isTraversal, parse, SelectorType, type Selector } from 'css-what';
import { textIn, type Tree } from '../page/tree.js';

/** css-select has these from jQuery, and a browser refuses them. */
const JQUERY_PSEUDOS = new Set([
  ...['button', 'checkbox', 'contains', 'file', 'header', 'icontains', 'image', 'input', 'matches', 'parent'],
  ...['password', 'radio', 'reset', 'selected', 'submit', 'text'],
]);

/** What holds for a page that nobody has touched yet. */
const STATES = {
  defined: '*',
  open: '[open]',
  ...Object.fromEntries(
    ['focus', 'focus-visible', 'focus-within', 'modal', 'popover-open', 'target'].map((name) => [
      name,
      ':not(*)',
    ]),
  ),
};

const QUOTED = /"[^"]*"|'[^']*'/g;
/** A class or an id cannot start with a digit, and the value of an attribute then needs quotes. */
const DIGIT_FIRST = /(?:^|[^\\])[.#=]-?\d/;

function isStandardPart(part: Selector): boolean {
  if (part.type === SelectorType.Attribute) return part.action !== AttributeAction.Not;
  if (part.type !== SelectorType.Pseudo) return part.type !== SelectorType.Parent;
  return !JQUERY_PSEUDOS.has(part.name) && (!Array.isArray(part.data) || part.data.every(isStandard));
}

const isStandard = (parts: Selector[]): boolean => !isTraversal(parts.at(-1)!) && parts.every(isStandardPart);

function adapterFor<TreeNode>(tree: Tree<TreeNode>): Options<TreeNode, TreeNode>['adapter'] {
  const isTag = (node: TreeNode): node is TreeNode => tree.tagOf(node) !== undefined;
  return {
    isTag,
    getName: (node) => tree.tagOf(node)!.toLowerCase(),
    getAttributeValue: (node, name) => tree.attributesOf(node).get(name),
    hasAttrib: (node, name) => tree.attributesOf(node).has(name),
    getText: (node) => textIn(tree, node),
    getParent: (node) => (isTag(node) ? (tree.parentOf(node) ?? null) : null),
    // It only reads these lists.
    getChildren: (node) => tree.childrenOf(node) as TreeNode[],
    getSiblings: (node) => tree.childrenOf(tree.parentOf(node)!) as TreeNode[],
    removeSubsets: (nodes) => nodes,
  };
}

/** The test of a selector, or nothing if it is invalid. */
export function compileSelector<TreeNode>(
  tree: Tree<TreeNode>,
  selector: string,
): ((node: TreeNode) => boolean) | undefined {
  try {
    const list = parse(selector);
    if (!list.every(isStandard) || DIGIT_FIRST.test(selector.replace(QUOTED, ''))) return undefined;
    return compile(list, { adapter: adapterFor(tree), pseudos: STATES, relativeSelector: false });
  } catch {
    return undefined;
  }
}
