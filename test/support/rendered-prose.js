// What a reader sees of a passage that `unit-text render` has been over.
import { parse } from 'parse5';
import { examine } from '../../dist/esm/integrations/html/index.js';
import { BLOCK_TAG, PACKS } from './prose-rows.js';

await Promise.all(PACKS.map((tag) => import(`unit-text/locales/${tag}`)));

const UTF_8 = '<meta charset="utf-8">';

export const render = (html) => String(examine(Buffer.from(UTF_8 + html)).render()).slice(UTF_8.length);

const RAISED = { '−': '⁻', '-': '⁻', ...Object.fromEntries([...'⁰¹²³⁴⁵⁶⁷⁸⁹'].entries()) };
const raise = (_, power) => power.replace(/./g, (character) => RAISED[character]);

function textIn(node) {
  const text = node.value ?? node.childNodes?.map(textIn).join('') ?? '';
  if (node.nodeName === 'unit-text') return text.replace(/\^([−-]?\d+)/g, raise);
  return BLOCK_TAG.test(node.nodeName) ? ` ${text} ` : text;
}

/** With one kind of space. */
export const seenIn = (html) => textIn(parse(html)).replace(/\s+/g, ' ').trim();
