import type { Element, ElementContent, Nodes, Parents, Root } from 'hast';
import { attributeOf, SETTING_NAMES } from '../../engine/internal.js';
import { MARK_ATTRIBUTE } from '../../page/extras/marking/own.js';
import { search, staticPage } from '../../page/extras/marking/static.js';
import type { Prerenderer } from '../../page/extras/prerender.js';
import type { StaticTree } from '../../page/static-tree.js';
import type { Given } from '../../page/tree.js';
import type { AddedFinder, Finders } from '../finders.js';
import { replaceMarks, type Builder } from '../marks.js';
import { childrenOf } from './hast.js';
import { isComponent, isExpression } from './mdx.js';

const builder: Builder<Nodes> = {
  createText: (value) => ({ type: 'text', value }),
  setChildren: (parent, children) => Object.assign(parent, { children }),
};

/** The settings of the option `find`, or nothing where it is off. It throws on what is no setting. */
export function settingsToFindWith(find: unknown): AddedFinder | undefined {
  if (find === undefined || find === null || find === false) return undefined;
  if (find === true) return {};
  if (typeof find !== 'object')
    throw new TypeError('unit-text/rehype: find is true, or an object of settings.');
  const names = ['for', 'except', 'preset', ...SETTING_NAMES];
  const unknown = Object.keys(find).find((name) => !names.includes(name));
  if (unknown === undefined) return find;
  throw new TypeError(`unit-text/rehype: “${unknown}” in find is not a setting: use ${names.join(', ')}.`);
}

/** An expression is read as a number, so that the rest of `{low} to 5 kg` is not taken for a whole quantity. */
const withStandIns = (tree: StaticTree<Nodes>): StaticTree<Nodes> => ({
  ...tree,
  tagOf: (node) => (isExpression(node) ? 'digit-text' : tree.tagOf(node)),
  givenValueOf: (node) => (isExpression(node) ? '1' : tree.givenValueOf(node)),
});

/** Puts a config around each outermost element of ours. One around the whole tree would break `article > p`. */
function configure(tree: StaticTree<Nodes>, root: Nodes, finder: Nodes, settings: Given): void {
  const given = Object.entries(settings).filter(
    ([name, value]) => name !== 'for' && name !== 'except' && value !== undefined && value !== null,
  );
  const attributes = given.map(([name, value]) => [attributeOf(name), String(value)] as const);
  const isConfigured = (node: Nodes): boolean =>
    tree.tagOf(node) === 'units-config' &&
    attributes.every(([name, value]) => tree.attributesOf(node).get(name) === value);
  const wrap = (node: Nodes): Element => ({
    type: 'element',
    tagName: 'units-config',
    properties: Object.fromEntries(attributes),
    children: [node as ElementContent],
  });

  const isInside = (node: Nodes, isParentInside: boolean): boolean =>
    tree.lineageOf?.(node)?.includes(finder) ?? isParentInside;

  function visit(node: Nodes, isNodeInside: boolean): void {
    childrenOf(node).forEach((child, index) => {
      const isChildInside = isInside(child, isNodeInside);
      if (!isChildInside || !tree.roleOf(child)) visit(child, isChildInside);
      else if (!isConfigured(child)) (node as Parents).children[index] = wrap(child);
    });
  }
  visit(root, isInside(root, false));
}

/** Marks what each finder would. */
export function markTree(
  { tree, hasFinder, added }: Finders<Nodes>,
  root: Root,
  prerenderer: Prerenderer,
): void {
  if (!hasFinder && !added) return;
  const findScope = prerenderer.scopesOf<Nodes>(tree, root);
  const page = { ...staticPage(withStandIns(tree), findScope), marksAhead: added !== undefined };
  const replacements = [...search<Nodes>(page, root)].flatMap((mark) => {
    const first = mark.nodes[0]!;
    // A component may need the text that it is given as a string.
    if (mark.element || isComponent(tree.parentOf(first)!)) return [];
    const isResult = mark.kind === 'result';
    const element: Element = {
      type: 'element',
      tagName: 'unit-text',
      properties: isResult ? { [MARK_ATTRIBUTE]: mark.kind } : {},
      children: isResult ? [] : [{ type: 'text', value: mark.typed }],
      position: first.position,
    };
    return [{ ...mark, element }];
  });
  replaceMarks<Nodes>(tree, replacements, builder);
  // The script will meet no <units-find>, and must come to the same settings.
  if (added)
    configure(tree, root, added, { ...tree.settingsOf(added), form: findScope(added).settings.form });
}
