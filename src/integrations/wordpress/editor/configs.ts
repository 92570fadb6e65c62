// WordPress and TinyMCE take a <units-config> for inline markup, and would end it with its first paragraph.
// So one that holds several is disguised as a <div> while they are at work.
import { ATTRIBUTES, parse } from './html.js';

/** The attribute that marks such a div. It holds those of the config, as a query string. */
export const DISGUISE = 'data-units-config';

const CONFIG_TAG = new RegExp(`(</?units-config${ATTRIBUTES}>)`, 'i');
const NEW_BLOCK = /\n\s*\n|<(?:p|div|table|ul|ol|dl|h[1-6]|blockquote|figure|pre|section|hr)\b/i;

export function disguiseConfigs(html: string): string {
  // Text and config tags take turns.
  const pieces = html.split(CONFIG_TAG);
  const starts: number[] = [];
  for (let index = 1; index < pieces.length; index += 2) {
    if (!pieces[index]!.startsWith('</')) {
      starts.push(index);
      continue;
    }
    const start = starts.pop();
    if (start === undefined || !NEW_BLOCK.test(pieces.slice(start + 1, index).join(''))) continue;
    const { attributes } = parse(pieces[start]!).firstElementChild!;
    const query = new URLSearchParams([...attributes].map(({ name, value }) => [name, value]));
    pieces[start] = `<div ${DISGUISE}="?${query.toString().replaceAll('&', '&amp;')}">\n\n`;
    pieces[index] = '\n\n</div>';
  }
  return pieces.join('');
}

/** The config, with no content, that a disguise stands for. Anyone can write one, so it gets no handlers. */
export function configOf(disguise: string): Element {
  const config = parse('').ownerDocument.createElement('units-config');
  for (const [name, value] of new URLSearchParams(disguise)) {
    if (/^(?!on)[a-z][\w-]*$/.test(name)) config.setAttribute(name, value);
  }
  return config;
}

export function restoreConfigs(html: string): string {
  const body = parse(html);
  for (const div of body.querySelectorAll(`[${DISGUISE}]`)) {
    const config = configOf(div.getAttribute(DISGUISE)!);
    config.append(...div.childNodes);
    div.replaceWith(config);
  }
  return body.innerHTML;
}
