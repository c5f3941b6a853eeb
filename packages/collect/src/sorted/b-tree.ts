import { invalidState, type Comparator } from '@psidium/internal';
import { countBefore, lookUp, search } from '../core/search';
import type { Bound, Picker } from '../core/store';
import { ChangeLog } from './change-log';
import { TreeNode } from './tree-node';

/**
 * A B+ tree whose nodes count their entries, for rank and select. A change makes all its comparisons on the way down
 * and writes only on the way up, so a comparator that throws leaves the tree as it was.
 */
export class BTree<K, V> {
  readonly comparator: Comparator<K>;
  root = new TreeNode<K>(true, [], []);
  readonly log = new ChangeLog<K>();
  /** Counts additions and deletions, to catch a comparator that makes one. */
  #changes = 0;
  readonly #leafWidth: number;
  readonly #branchWidth: number;

  /**
   * Leaves are wide because a look-up costs its cache misses, and moving half a leaf is one `memmove`. Branches are
   * narrower because `count` and `locate` visit their children. A width is at least 4.
   */
  constructor(comparator: Comparator<K>, leafWidth = 512, branchWidth = 64) {
    this.comparator = comparator;
    this.#leafWidth = leafWidth;
    this.#branchWidth = branchWidth;
  }

  /** Picks from the entry for `key`, if there is one. */
  find<R>(key: K, pick: Picker<K, V, R>): R | undefined {
    for (let node = this.root; ;) {
      const found = lookUp(node.keys, key, this.comparator);
      if (node.isLeaf) return found < 0 ? undefined : pick(node.keys[found] as K, node.items[found] as V);
      const index = countBefore(found, false);
      if (index >= node.keys.length) return undefined;
      node = node.child(index);
    }
  }

  nearest<R>(key: K, inclusive: boolean, below: boolean, pick: Picker<K, V, R>): R | undefined {
    let previous: TreeNode<K> | undefined;
    for (let node = this.root; ;) {
      // The items from `index` on hold the keys above the gap that the answer lies beside.
      const index = countBefore(search(node.keys, key, this.comparator), inclusive === below);
      if (index === node.keys.length) return below ? pickEnd(node, true, pick) : undefined;
      if (node.isLeaf) {
        const at = below ? index - 1 : index;
        if (at >= 0) return pick(node.keys[at] as K, node.items[at] as V);
        return previous && pickEnd(previous, true, pick);
      }
      if (index > 0) previous = node.child(index - 1);
      node = node.child(index);
    }
  }

  end<R>(greatest: boolean, pick: Picker<K, V, R>): R | undefined {
    return pickEnd(this.root, greatest, pick);
  }

  /** How many keys are below `key`, or not above it if `inclusive`. */
  count(key: K, inclusive: boolean): number {
    let count = 0;
    for (let node = this.root; ;) {
      const index = countBefore(search(node.keys, key, this.comparator), inclusive);
      count += node.sizeBefore(index);
      if (node.isLeaf || index >= node.keys.length) return count;
      node = node.child(index);
    }
  }

  /** The rank of the first key within the bounds, and the rank just past the last. */
  ranksBetween(lower: Bound<K> | undefined, upper: Bound<K> | undefined): [start: number, end: number] {
    const start = lower ? this.count(lower.key, !lower.inclusive) : 0;
    return [start, Math.max(start, upper ? this.count(upper.key, upper.inclusive) : this.root.size)];
  }

  /** Where the entry of a rank is kept. The rank is below the size. */
  locate(rank: number): [leaf: TreeNode<K>, index: number] {
    let node = this.root;
    while (!node.isLeaf) {
      let index = 0;
      for (; rank >= node.child(index).size; index++) rank -= node.child(index).size;
      node = node.child(index);
    }
    return [node, rank];
  }

  set(key: K, value: V): void {
    if (!this.#insert(this.root, key, value, 0, this.#changes) || !this.#isTooFull(this.root)) return;
    this.root = new TreeNode(false, [this.root.lastKey()], [this.root]);
    this.root.splitChild(0);
  }

  delete(key: K): boolean {
    if (!this.#remove(this.root, key, 0, this.#changes)) return false;
    if (!this.root.isLeaf && this.root.keys.length === 1) this.root = this.root.child(0);
    return true;
  }

  clear(): void {
    this.#record(0, -this.root.size);
    this.root = new TreeNode<K>(true, [], []);
  }

  /** Returns whether the key was new. `rank` is that of the node's first key, while the log has readers. */
  #insert(node: TreeNode<K>, key: K, value: V, rank: number, changes: number): boolean {
    const found = search(node.keys, key, this.comparator);
    this.#checkUnchanged(changes);
    node.total = -1;
    if (node.isLeaf) {
      if (found >= 0) {
        node.items[found] = value;
        return false;
      }
      node.insertAt(~found, key, value);
      this.#record(rank + ~found, 1, key);
    } else {
      const index = Math.min(countBefore(found, false), node.keys.length - 1);
      const child = node.child(index);
      if (!this.#insert(child, key, value, rank + this.#skipped(node, index), changes)) return false;
      if (~found > index) node.keys[index] = key;
      if (this.#isTooFull(child)) node.splitChild(index);
    }
    node.size++;
    return true;
  }

  /** Returns whether the key was there. */
  #remove(node: TreeNode<K>, key: K, rank: number, changes: number): boolean {
    const found = lookUp(node.keys, key, this.comparator);
    this.#checkUnchanged(changes);
    node.total = -1;
    if (node.isLeaf) {
      if (found < 0) return false;
      node.removeAt(found);
      this.#record(rank + found, -1);
    } else {
      const index = countBefore(found, false);
      if (index === node.keys.length) return false;
      if (!this.#remove(node.child(index), key, rank + this.#skipped(node, index), changes)) return false;
      node.keys[index] = node.child(index).lastKey();
      if (this.#isTooEmpty(node.child(index))) {
        const left = Math.max(index - 1, 0);
        node.mergeChildren(left);
        if (this.#isTooFull(node.child(left))) node.splitChild(left);
      }
    }
    node.size--;
    return true;
  }

  /** How many keys lie under the children before `index`. Only the log needs it, so it is not always counted. */
  #skipped(node: TreeNode<K>, index: number): number {
    return this.log.readers > 0 ? node.sizeBefore(index) : 0;
  }

  #record(rank: number, growth: number, added?: K): void {
    this.#changes++;
    if (this.log.readers > 0) this.log.record(rank, growth, added);
  }

  #isTooFull(node: TreeNode<K>): boolean {
    return node.keys.length > (node.isLeaf ? this.#leafWidth : this.#branchWidth);
  }

  #isTooEmpty(node: TreeNode<K>): boolean {
    return node.keys.length < Math.max(2, (node.isLeaf ? this.#leafWidth : this.#branchWidth) >> 2);
  }

  #checkUnchanged(changes: number): void {
    if (changes !== this.#changes) throw invalidState('the comparator changed the collection that it orders');
  }
}

function pickEnd<K, V, R>(node: TreeNode<K>, greatest: boolean, pick: Picker<K, V, R>): R | undefined {
  while (!node.isLeaf) node = node.child(greatest ? node.keys.length - 1 : 0);
  const index = greatest ? node.size - 1 : 0;
  return node.size === 0 ? undefined : pick(node.keys[index] as K, node.items[index] as V);
}
