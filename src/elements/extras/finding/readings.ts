// What has been read of each block of a live page. Marks and hand-marked quantities share it.
import { Prose, type ProsePage } from '../../../page/extras/marking/index.js';
import { createLabels } from '../../../page/extras/marking/labels.js';
import { blockAround, type StyledTree } from '../../../page/extras/marking/layout.js';
import { scopeOf, tree } from '../../scope.js';

const styledTree: StyledTree<Node> = {
  ...tree,
  styleOf(element) {
    const style = getComputedStyle(element as Element);
    return (property) => style.getPropertyValue(property);
  },
};

export const page: ProsePage<Node> = {
  tree: styledTree,
  findScope: (node) => scopeOf(node as Element),
  labels: createLabels(styledTree),
};

export class LiveProse extends Prose<Node> {
  /** Its places are those of the text as it is now. */
  isRead = false;
  /** Its marks are right, or on their way. */
  isPlanned = false;

  override read(...given: Parameters<Prose<Node>['read']>): ReturnType<Prose<Node>['read']> {
    const reading = super.read(...given);
    this.isRead = true;
    for (const quantity of this.places.keys()) homes.set(quantity, this);
    return reading;
  }
}

export const readings = new WeakMap<Node, LiveProse>();

/** By quantity. To look for its block would have the browser work out styles for each one that is drawn. */
export const homes = new WeakMap<Node, LiveProse>();

export function proseOf(block: Node): LiveProse {
  if (!readings.has(block)) readings.set(block, new LiveProse(block));
  return readings.get(block)!;
}

export const proseAround = (node: Node): LiveProse => proseOf(blockAround(styledTree, node));

export function forgetLabels(): void {
  page.labels = createLabels(styledTree);
}
