// Keeps our elements in TinyMCE, which deletes tags that it does not know and elements that are empty.
import type { Editor, ParsedNode } from './classic-api.js';
import { configOf, DISGUISE, disguiseConfigs } from './configs.js';
import { QUANTITY_TAGS, type Site } from './site.js';
import { ATTRIBUTES, parse } from './html.js';

export function keepElements(editor: Editor, { tags }: Site): void {
  // Before WordPress adds its paragraphs.
  editor.on(
    'BeforeSetContent',
    (event) => {
      if (event.content) event.content = disguiseConfigs(closeTags(event.content, tags));
    },
    true,
  );
  editor.on('PreInit', () => {
    const { schema, parser, serializer } = editor;
    for (const tag of tags) {
      schema.addCustomElements(`~${tag}`);
      // Which attributes an author may save is for the server to say.
      schema.addValidElements(`${tag}[*]`);
      if (!QUANTITY_TAGS.includes(tag)) schema.getNonEmptyElements()[tag] = {};
    }
    parser.addNodeFilter(tags.join(), (nodes) => nodes.forEach(dropHandlers));
    serializer.addAttributeFilter(DISGUISE, (nodes) => nodes.forEach(restoreConfig));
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

function restoreConfig(node: ParsedNode): void {
  const config = configOf(node.attr(DISGUISE) ?? '');
  node.name = 'units-config';
  node.attr(DISGUISE, null);
  for (const { name, value } of config.attributes) node.attr(name, value);
}

function dropHandlers(node: ParsedNode): void {
  for (const { name } of [...node.attributes]) if (name.startsWith('on')) node.attr(name, null);
}
