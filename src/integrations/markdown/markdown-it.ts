import type MarkdownIt from 'markdown-it';
import { quantityAt } from './quantity.js';

/** Keeps markdown-it, its typographer and its other plugins from changing the content of a quantity. */
export default function markdownItUnitText(md: InstanceType<typeof MarkdownIt>): void {
  md.inline.ruler.before('autolink', 'unit_text', (state, isSilent) => {
    const quantity = quantityAt(state.src, state.pos);
    if (!quantity || state.pos + quantity.length > state.posMax) return false;
    state.pos += quantity.length;
    if (isSilent) return true;
    for (const { isTag, value } of quantity.pieces) {
      // No rule looks at special text, which becomes plain text after the last of them.
      state.push(isTag && md.options.html ? 'html_inline' : 'text_special', '', 0).content = value;
    }
    return true;
  });
}
