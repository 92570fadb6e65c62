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
    const text = node.textContent!.trim().replace(/[−–]/, '-');
    // In `__,__1` Markdown takes the underscores; in `m**2*s**-1` and `kg*m*s`, the asterisks.
    const eaten =
      tag === 'em'
        ? '*'
        : tag !== 'strong'
          ? ''
          : /^[,._]/.test(text)
            ? '__'
            : /\p{L}$/u.test(source)
              ? '**'
              : '';
    if (tag === 'sup') source += /^[o°º]$/.test(text) ? '°' : text && superscript(text).text!;
    else if (tag === 'sub') {
      // Digits stay lowered, so that CO₂ can be shown as typed.
      source += /^\d*$/.test(text) ? text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]!) : `_{${text}}`;
    } else if (tag === 'br') source += ' ';
    else if (!/^(?:script|style)$/.test(tag)) {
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
