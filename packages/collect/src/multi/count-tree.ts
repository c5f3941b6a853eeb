import type { Comparator } from '@psidium/internal';
import { BTree } from '../sorted/b-tree';
import type { TreeNode } from '../sorted/tree-node';

/** A B+ tree of counts, which can sum them. A node's sum is worked out when it is first asked for after a change. */
export class CountTree<T> extends BTree<T, number> {
  /** The nodes are narrow, since a sum visits all of a node's items. */
  constructor(comparator: Comparator<T>) {
    super(comparator, 32, 16);
  }

  /** The sum of the counts of the first `rank` keys. */
  totalBefore(rank: number): number {
    let total = 0;
    for (let node = this.root; rank > 0;) {
      if (rank === node.size) return total + totalOf(node);
      let index = 0;
      for (; rank > 0 && rank >= sizeAt(node, index); index++) {
        rank -= sizeAt(node, index);
        total += totalAt(node, index);
      }
      if (rank > 0) node = node.child(index);
    }
    return total;
  }

  /** The key of the occurrence at `index`, which is below the sum of all the counts. */
  keyOfOccurrence(index: number): T {
    for (let node = this.root; ;) {
      let at = 0;
      for (; index >= totalAt(node, at); at++) index -= totalAt(node, at);
      if (node.isLeaf) return node.keys[at] as T;
      node = node.child(at);
    }
  }
}

function sizeAt(node: TreeNode<unknown>, index: number): number {
  return node.isLeaf ? 1 : node.child(index).size;
}

function totalAt(node: TreeNode<unknown>, index: number): number {
  return node.isLeaf ? (node.items[index] as number) : totalOf(node.child(index));
}

function totalOf(node: TreeNode<unknown>): number {
  if (node.total < 0) {
    let total = 0;
    for (let index = 0; index < node.items.length; index++) total += totalAt(node, index);
    node.total = total;
  }
  return node.total;
}
