import type { Diagnostic } from '../engine/diagnostic.js';
import { superscript } from '../engine/typeset/tree.js';

/** The source that an element's content spells. Markup that Markdown made of it is reported. */
export function readContent(parent: Node, diagnostics: Diagnostic[], source = ''): string {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) {
      source += node.data;
      continue;
    }
    const tag = (node as Element).localName;
    const text = node.textContent!.trim().replace(/^[-−–‑]\s*/, '-');
    // Markdown takes the underscores of `___,___,_1`, and the asterisks of `kg*m*s` and `10**3 m**2`.
    const mark = /^[,._]/.test(text) ? '_' : '*';
    const isPower = /\S$/.test(source) && /^\d/.test(node.nextSibling?.nodeValue ?? '');
    const eaten = tag === 'em' ? mark : tag === 'strong' && (mark === '_' || isPower) ? mark + mark : '';
    if (tag === 'sup') source += /^[o°º]$/.test(text) ? '°' : text && superscript(text).text!;
    else if (tag === 'sub') {
      // Digits stay lowered, so that CO₂ can be shown as typed.
      source += /^\d*$/.test(text) ? text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]!) : `_{${text}}`;
    } else if (tag === 'br') source += ' ';
    else if (!/^(script|style)$/.test(tag)) {
      const start = source.length;
      source = readContent(node, diagnostics, source + eaten) + eaten;
      if (eaten) {
        const message = `<${tag}> is read as ${eaten} that Markdown took: put the text in the value attribute.`;
        diagnostics.push({ code: 'markdown-emphasis', message, start, end: source.length });
      }
    }
  }
  return source;
}
