import type { ReactiveElement } from 'lit';
import type { TypesetResult } from '../../engine/core.js';
import { hasBlanks } from '../../engine/internal.js';
import { linesUp, stackOf } from '../../page/lining-up.js';
import { domTree } from '../dom-tree.js';

const padded = new WeakSet<Node>();

/** The quantities of a stack that were drawn before its first placeholder are drawn again. */
function notePlaceholders(host: Element): void {
  const stack = stackOf(domTree, host);
  if (!stack || padded.has(stack)) return;
  padded.add(stack);
  const lines = [host.parentNode!, ...domTree.childrenOf(stack)];
  for (const node of lines.flatMap((line) => domTree.childrenOf(line))) {
    if (node !== host && domTree.roleOf(node) === 'quantity') (node as ReactiveElement).requestUpdate();
  }
}

/** The result as it is drawn in the place of this host. */
export function placedAt(host: Element, result: TypesetResult): TypesetResult {
  if (result.settings.columns) return result;
  if (hasBlanks(result.tree)) notePlaceholders(host);
  return linesUp(domTree, host, padded) ? { ...result, linesUp: true } : result;
}
