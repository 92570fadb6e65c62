// Keeps our elements in TinyMCE, which deletes tags that it does not know and elements that are empty.
import type { Editor, ParsedNode } from './classic-api.js';
import { QUANTITY_TAGS, type Site } from './site.js';
import { parse } from './stage.js';

const GLOBAL_ATTRIBUTES = ['class', 'dir', 'id', 'lang', 'title'];
const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^<>"'])*`;

/** TinyMCE knows an element as either inline or a block, so a config that holds paragraphs is edited as a div. */
const BLOCK_CONFIG = 'data-units-config';
const BLOCK = /\n\s*\n|<(?:p|div|table|ul|ol|dl|h[1-6]|blockquote|figure|pre|section|hr)\b/i;

export function keepElements(editor: Editor, { tags }: Site): void {
  const names = Object.keys(tags);
  // Before WordPress adds its paragraphs.
  editor.on(
    'BeforeSetContent',
    (event) => {
      if (event.content) event.content = disguiseConfigs(closeTags(event.content, names));
    },
    true,
  );
  editor.on('PreInit', () => {
    const { schema, parser, serializer } = editor;
    schema.addCustomElements(names.map((name) => `~${name}`).join());
    for (const [name, attributes] of Object.entries(tags)) {
      const allowed = name === 'units-labels' ? ['*'] : [...attributes, ...GLOBAL_ATTRIBUTES];
      schema.addValidElements(`${name}[${allowed.join('|')}]`);
      if (!QUANTITY_TAGS.includes(name)) schema.getNonEmptyElements()[name] = {};
    }
    parser.addNodeFilter('units-labels', (nodes) => nodes.forEach(dropActiveAttributes));
    serializer.addAttributeFilter(BLOCK_CONFIG, (nodes) => nodes.forEach(restoreConfig));
  });
}

/** Closes `<unit-text value="5 mg"/>`, and moves the `value` of an empty quantity into its content. */
function closeTags(html: string, names: string[]): string {
  const empty = new RegExp(`<(${names.join('|')})(\\s${ATTRIBUTES}?)(?:/>|>\\s*</\\1>)`, 'gi');
  return html.replace(empty, (_, name: string, attributes: string) => {
    const element = parse(`<${name}${attributes}>`).firstElementChild!;
    if (QUANTITY_TAGS.includes(element.localName)) {
      element.textContent = element.getAttribute('value');
      element.removeAttribute('value');
    }
    return element.outerHTML;
  });
}

function disguiseConfigs(html: string): string {
  // Text and config tags take turns.
  const pieces = html.split(new RegExp(`(</?units-config${ATTRIBUTES}>)`, 'i'));
  const starts: number[] = [];
  for (let index = 1; index < pieces.length; index += 2) {
    if (!pieces[index]!.startsWith('</')) {
      starts.push(index);
      continue;
    }
    const start = starts.pop();
    if (start === undefined || !BLOCK.test(pieces.slice(start + 1, index).join(''))) continue;
    const { attributes } = parse(pieces[start]!).firstElementChild!;
    const disguise = new URLSearchParams([...attributes].map(({ name, value }) => [name, value]));
    pieces[start] = `<div ${BLOCK_CONFIG}="?${disguise.toString().replaceAll('&', '&amp;')}">\n\n`;
    pieces[index] = '\n\n</div>';
  }
  return pieces.join('');
}

/** The config that a div stands for. */
function configOf(disguise: string): Element {
  const config = parse('').ownerDocument.createElement('units-config');
  for (const [name, value] of new URLSearchParams(disguise))
    if (/^[a-z][\w-]*$/.test(name)) config.setAttribute(name, value);
  return config;
}

/** A copy of a quantity, inside copies of its ancestors in which configs are themselves again. */
export function undisguised(quantity: Element): Element {
  const copy = quantity.cloneNode(true) as Element;
  let outermost = copy;
  for (
    let parent = quantity.parentElement;
    parent && !parent.matches('.mce-content-body');
    parent = parent.parentElement
  ) {
    const disguise = parent.getAttribute(BLOCK_CONFIG);
    const wrapper = disguise === null ? (parent.cloneNode(false) as Element) : configOf(disguise);
    wrapper.append(outermost);
    outermost = wrapper;
  }
  return copy;
}

function restoreConfig(node: ParsedNode): void {
  const config = configOf(node.attr(BLOCK_CONFIG) ?? '');
  node.name = 'units-config';
  node.attr(BLOCK_CONFIG, null);
  for (const { name, value } of config.attributes) node.attr(name, value);
  dropActiveAttributes(node);
}

function dropActiveAttributes(node: ParsedNode): void {
  for (const { name } of [...node.attributes]) if (/^on|^style$/i.test(name)) node.attr(name, null);
}
