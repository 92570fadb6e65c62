// MDX keeps tags as JSX nodes, and beside them code, whose result only the running page knows.
import type { Nodes, Properties } from 'hast';
import type { MdxJsxFlowElementHast, MdxJsxTextElementHast } from 'mdast-util-mdx-jsx';
import type { Outcome } from '../../page/extras/prerender.js';
import { isOurTag, type StaticTree } from '../../page/static-tree.js';
import { holds } from '../../page/tree.js';

type Jsx = MdxJsxFlowElementHast | MdxJsxTextElementHast;
type Attribute = Jsx['attributes'][number];

export const isJsx = (node: Nodes): node is Jsx =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

export const isComponent = (node: Nodes): boolean => isJsx(node) && /^[^a-z]|\./.test(node.name ?? '');

export const isExpression = ({ type }: { type: string }): boolean => /^mdx(Text|Flow)Expression$/.test(type);

/** The name of an attribute that is an expression. A spread, `{...props}`, may set any. */
function computedName(attribute: Attribute): string | undefined {
  if (attribute.type !== 'mdxJsxAttribute') return '...';
  return attribute.value && typeof attribute.value === 'object' ? attribute.name : undefined;
}

/** Those that are plain text. */
export function jsxAttributesOf(node: Nodes): Properties {
  const properties: Properties = {};
  for (const attribute of isJsx(node) ? node.attributes : []) {
    if (attribute.type !== 'mdxJsxAttribute' || computedName(attribute)) continue;
    properties[attribute.name] = typeof attribute.value === 'string' ? attribute.value : '';
  }
  return properties;
}

/** Whether code gives an element something that quantities depend on. In JSX, even a fixed `style` is code. */
function hasComputedSettings(node: Nodes): boolean {
  if (!isJsx(node)) return false;
  const names = node.attributes.flatMap((attribute) => computedName(attribute) ?? []);
  if (!isOurTag(node.name ?? '')) return !isComponent(node) && names.includes('lang');
  return names.some((name) => !/^(style|class|className|on.+)$/.test(name));
}

/** Whether code writes a part of a quantity. */
const hasComputedContent = (tree: StaticTree<Nodes>, node: Nodes): boolean =>
  tree.roleOf(node) === 'quantity' && holds(tree, node, (inner) => isExpression(inner) || isComponent(inner));

/** The element whose settings are code, and reach this one. */
function computedAround(tree: StaticTree<Nodes>, node: Nodes | undefined): Nodes | undefined {
  return !node || hasComputedSettings(node) ? node : computedAround(tree, tree.parentOf(node));
}

function declaresForPage(tree: StaticTree<Nodes>, node: Nodes): boolean {
  const tag = tree.tagOf(node);
  const isPreset = tree.roleOf(node) !== undefined && tree.attributesOf(node).has('name');
  return isPreset || tag === 'units-labels' || tag === 'units-register' || tag === 'units-rule';
}

/** The outcomes that no code can change, and the elements whose expressions keep others from being known. */
export function leaveComputed(
  tree: StaticTree<Nodes>,
  outcomes: readonly Outcome<Nodes>[],
): { known: Outcome<Nodes>[]; causes: Set<Nodes> } {
  const pageWide = outcomes.find(
    ({ element }) => declaresForPage(tree, element) && hasComputedSettings(element),
  );
  const causes = new Set<Nodes>();
  const known = outcomes.filter(({ element }) => {
    const cause = pageWide?.element ?? computedAround(tree, element);
    if (cause && cause !== element) causes.add(cause);
    return !cause && !hasComputedContent(tree, element);
  });
  return { known, causes };
}
