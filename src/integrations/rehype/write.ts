import type { Element, ElementContent, Nodes, Parents, Properties } from 'hast';
import { parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { toHTML } from '../../engine/index.js';
import type { Rendering } from '../../page/extras/prerender.js';
import { isJsx } from './mdx.js';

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
const toHast = (html: string): ElementContent[] => parseFragment(html).childNodes.flatMap(convert);

function setValue(node: Nodes, value: string): void {
  if (node.type === 'element') node.properties.value = value;
  if (!isJsx(node)) return;
  const others = node.attributes.filter((attribute) => !('name' in attribute) || attribute.name !== 'value');
  node.attributes = [...others, { type: 'mdxJsxAttribute', name: 'value', value }];
}

export function write(
  element: Element,
  parent: Parents,
  { value, result, releasesContent }: Rendering,
): void {
  if (value !== undefined) setValue(element, value);
  if (releasesContent) parent.children.splice(parent.children.indexOf(element) + 1, 0, ...element.children);
  element.children = toHast(toHTML(result));
}
