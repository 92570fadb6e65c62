// The headers that a table's cell stands under and beside, and the term of a description.
import { BLOCKS } from '../../content/blocks.js';
import type { Tree } from '../../tree.js';
import { markOf } from './own.js';
import { typedSourceOf } from './pieces.js';

export interface Labels<TreeNode> {
  of(holder: TreeNode): string[];
  isInTable(holder: TreeNode): boolean;
}

/** The most that browsers allow. */
const MAX_COLUMNS = 1000;

/** It remembers each table, and so serves only while the tree stays as it is. */
export function createLabels<TreeNode extends object>(tree: Tree<TreeNode>): Labels<TreeNode> {
  const tables = new WeakMap<TreeNode, Map<TreeNode, string[]>>();
  const isA = (node: TreeNode | undefined, ...tags: string[]): node is TreeNode =>
    node !== undefined && tags.includes(tree.tagOf(node) ?? '');
  const childrenOf = (node: TreeNode, ...tags: string[]): TreeNode[] =>
    tree.childrenOf(node).filter((child) => isA(child, ...tags));
  const spanOf = (cell: TreeNode, name: string): number =>
    parseInt(tree.attributesOf(cell).get(name) ?? '') || 1;

  function typedIn(node: TreeNode): string {
    if (markOf(tree, node) === 'result') return '';
    if (tree.roleOf(node) === 'quantity') return typedSourceOf(tree, node);
    const text = tree.textOf(node) ?? tree.childrenOf(node).map(typedIn).join('');
    return BLOCKS.has(tree.tagOf(node) ?? '') ? ` ${text} ` : text;
  }
  const textOf = (node: TreeNode): string => typedIn(node).replace(/\s+/g, ' ').trim();

  function headersIn(table: TreeNode): Map<TreeNode, string[]> {
    const headers = new Map<TreeNode, string[]>();
    const rows = [table, ...childrenOf(table, 'thead', 'tbody', 'tfoot')].flatMap((group) =>
      childrenOf(group, 'tr'),
    );
    /** For each column: the row from which no cell above spans it, and its headers. */
    const freeFrom: number[] = [];
    let above: string[][] = [];
    let wasHeading = false;
    rows.forEach((row, index) => {
      const cells = childrenOf(row, 'td', 'th');
      const isHeading =
        isA(tree.parentOf(row), 'thead') ||
        (cells.length > 1 &&
          isA(cells.at(-1), 'th') &&
          cells.every((cell) => isA(cell, 'th') || !textOf(cell)));
      if (isHeading && !wasHeading) above = [];
      wasHeading = isHeading;
      let column = 0;
      let beside = '';
      for (const cell of cells) {
        while ((freeFrom[column] ?? 0) > index) column++;
        const end = column + Math.min(spanOf(cell, 'colspan'), MAX_COLUMNS);
        const text = isHeading || isA(cell, 'th') ? textOf(cell) : '';
        if (!isHeading)
          headers.set(cell, [...(end === column + 1 ? (above[column] ?? []) : []), text ? '' : beside]);
        beside = text || beside;
        for (; column < end; column++) {
          freeFrom[column] = index + spanOf(cell, 'rowspan');
          if (isHeading) above[column] = [...(above[column] ?? []), text];
        }
      }
    });
    return headers;
  }

  function headersOf(cell: TreeNode): string[] {
    const group = tree.parentOf(tree.parentOf(cell) ?? cell);
    const table = isA(group, 'thead', 'tbody', 'tfoot') ? tree.parentOf(group) : group;
    if (!isA(table, 'table')) return [];
    if (!tables.has(table)) tables.set(table, headersIn(table));
    return tables.get(table)!.get(cell) ?? [];
  }

  function termOf(description: TreeNode): string[] {
    let node = tree.siblingOf(description, 'before');
    while (node !== undefined && tree.tagOf(node) === undefined) node = tree.siblingOf(node, 'before');
    return isA(node, 'dt') ? [textOf(node)] : [];
  }

  return {
    of(holder) {
      // Editors put a paragraph in each cell.
      const cell = [holder, tree.parentOf(holder)].find((node) => isA(node, 'td', 'th', 'dd'));
      if (cell === undefined) return [];
      return tree.tagOf(cell) === 'dd' ? termOf(cell) : headersOf(cell);
    },
    isInTable: (holder) => isA(holder, 'td', 'th'),
  };
}
