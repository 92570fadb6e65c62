// All the marks of a parsed page, and what its quantities read as.
import type { TypesetResult } from '../../../engine/index.js';
import type { ScopeFinder } from '../../inheritance.js';
import type { Scope } from '../../page.js';
import type { Tree } from '../../tree.js';
import {
  heedsSentence,
  mentionAt,
  Prose,
  typesetInProse,
  type Mark,
  type Place,
  type ProsePage,
} from './index.js';
import { createLabels } from './labels.js';
import { blockAround } from './layout.js';
import { markOf } from './own.js';

export const staticPage = <TreeNode extends object>(
  tree: Tree<TreeNode>,
  findScope: ScopeFinder<TreeNode>,
): ProsePage<TreeNode> => ({ tree, findScope, labels: createLabels(tree) });

/** The marks in a block and in all those inside it. */
export function* search<TreeNode extends object>(
  page: ProsePage<TreeNode>,
  block: TreeNode,
): Generator<Mark<TreeNode>> {
  const prose = new Prose(block);
  const { passages, inner } = prose.read(page);
  for (const passage of passages) yield* prose.marksIn(page, passage);
  for (const next of inner) yield* search(page, next);
}

/** The marks that were just put into a tree, by their elements. Their text has been scanned. */
export type Inserted<TreeNode> = ReadonlyMap<TreeNode, Pick<Mark<TreeNode>, 'place'>>;

/** It reads a block when one of its quantities first asks. The result is nothing where the sentence does not count. */
export function createTypesetter<TreeNode extends object>(
  page: ProsePage<TreeNode>,
  inserted?: Inserted<TreeNode>,
): (quantity: TreeNode, source: string, scope: Scope) => TypesetResult | undefined {
  const { tree, findScope } = page;
  const readings = new Map<TreeNode, Prose<TreeNode>>();
  function placeOf(quantity: TreeNode): Place | undefined {
    const block = blockAround(tree, quantity);
    if (!readings.has(block)) readings.set(block, new Prose(block)).get(block)!.read(page);
    return readings.get(block)!.places.get(quantity);
  }
  return (quantity, source, scope) => {
    const mark = inserted?.get(quantity);
    if (!mark && !markOf(tree, quantity) && !heedsSentence(scope)) return undefined;
    const place = mark?.place ?? placeOf(quantity);
    return typesetInProse(
      place && mentionAt(place, source, scope, findScope(tree.parentOf(quantity)!)),
      source,
      scope,
    );
  };
}
