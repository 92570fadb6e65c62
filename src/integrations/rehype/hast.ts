import type { Element, ElementContent, Nodes, Parents, Properties, Root } from 'hast';
import { parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { createStaticTree, type Ending, type StaticTree } from '../../page/static-tree.js';

function attributeOf(property: string): string {
  if (property === 'className') return 'class';
  return property.replace(/^(aria|data)(?=[A-Z])/, '$1-').toLowerCase();
}

function attributesOf({ properties }: Element): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [property, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    attributes.set(attributeOf(property), value === true ? '' : [value].flat().join(' '));
  }
  return attributes;
}

const SELF_CLOSING = /<[\w-]+(?:\s+[^\s"'=>/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+(?=[\s>])))?)*\s*\/>/y;

/** hast does not keep end tags, but the file shows a start tag that ends in `/>`. */
function endingOf(node: Nodes, source: string): Ending {
  const offset = node.position?.start.offset;
  if (offset === undefined) return 'end-tag';
  SELF_CLOSING.lastIndex = offset;
  return SELF_CLOSING.test(source) ? 'slash' : 'end-tag';
}

function childrenOf(node: Nodes): readonly Nodes[] {
  if (node.type === 'element' && node.content && node.properties.shadowRootMode) return [node.content];
  return 'children' in node ? node.children : [];
}

export function* nodesIn(parent: Nodes): Generator<{ node: Nodes; parent: Parents }> {
  for (const node of childrenOf(parent)) {
    yield { node, parent: parent as Parents };
    yield* nodesIn(node);
  }
}

/** `lang` is the language around the tree. */
export function adapt(root: Root, source: string, lang?: string): StaticTree<Nodes> {
  const parents = new Map<Nodes, Nodes>();
  for (const { node, parent } of nodesIn(root)) parents.set(node, parent);
  const tree = createStaticTree<Nodes>({
    childrenOf,
    parentOf: (node) => parents.get(node),
    tagOf: (node) => (node.type === 'element' ? node.tagName : undefined),
    textOf: (node) => (node.type === 'text' ? node.value : undefined),
    attributesOf: (node) => (node.type === 'element' ? attributesOf(node) : new Map()),
    endingOf: (node) => endingOf(node, source),
  });
  return { ...tree, langOf: (node) => (node === root ? lang : tree.langOf(node)) };
}

function propertiesOf({ attrs }: Parsed.Element): Properties {
  const properties: Properties = {};
  for (const { name, value } of attrs) {
    if (name === 'class') properties.className = value.split(' ');
    else properties[name] = value;
  }
  return properties;
}

function convert(node: Parsed.ChildNode): ElementContent[] {
  if ('value' in node) return [{ type: 'text', value: node.value }];
  if (!('tagName' in node)) return [];
  const children = node.childNodes.flatMap(convert);
  return [{ type: 'element', tagName: node.tagName, properties: propertiesOf(node), children }];
}

/** The engine's markup as hast. */
export const toHast = (html: string): ElementContent[] => parseFragment(html).childNodes.flatMap(convert);
