import type { Element, Nodes } from 'hast';
import { expandInPage } from '../../engine/extras/internal.js';
import type { Diagnostic } from '../../engine/index.js';
import type { ScopeFinder } from '../../page/inheritance.js';

/** What rehype-katex and rehype-mathjax take for a formula. */
const CLASSES = ['language-math', 'math-inline', 'math-display'];

export const isFormula = (node: Nodes): node is Element =>
  node.type === 'element' &&
  [node.properties.className].flat().some((name) => CLASSES.includes(String(name)));

/** Expands the commands in a formula, as the page around it says. */
export function expandFormula(formula: Element, findScope: ScopeFinder<Nodes>): Diagnostic[] {
  return formula.children.flatMap((child) => {
    if (child.type !== 'text') return [];
    const { tex, diagnostics } = expandInPage(child.value, findScope(formula).context);
    child.value = tex;
    return diagnostics;
  });
}
