import { areEqual } from '@psidium/internal';
import { compareCuts, type Cut, type Order } from './cut';
import type { Range } from './range';

/** A node of an AVL tree, in the order of lower cuts, then of upper cuts, then of arrival. It never changes. */
export interface IntervalNode<K, V> {
  readonly left: Tree<K, V>;
  readonly right: Tree<K, V>;
  readonly lower: Cut<K>;
  readonly range: Range<K>;
  readonly value: V;
  /** The greatest upper cut in this node and under it. */
  readonly reach: Cut<K>;
  readonly height: number;
}

/**
 * A change makes a new path to the root, and leaves the old tree whole. So a comparator that throws changes nothing,
 * and a copy or an iterator costs nothing.
 */
export type Tree<K, V> = IntervalNode<K, V> | undefined;

export function insert<K, V>(
  tree: Tree<K, V>,
  range: Range<K>,
  value: V,
  order: Order<K>,
): IntervalNode<K, V> {
  const { lower, upper } = range;
  if (!tree) return { left: undefined, right: undefined, lower, range, value, reach: upper, height: 1 };
  const reach = compareCuts(upper, tree.reach, order) > 0 ? upper : tree.reach;
  return compareTo(range, tree, order) < 0
    ? balanced(insert(tree.left, range, value, order), tree, tree.right, order, reach)
    : balanced(tree.left, tree, insert(tree.right, range, value, order), order, reach);
}

/** The tree without the first entry that has this range and value, or the same tree if none has. */
export function remove<K, V>(tree: Tree<K, V>, range: Range<K>, value: V, order: Order<K>): Tree<K, V> {
  if (!tree) return tree;
  const side = compareTo(range, tree, order);
  const left = side <= 0 ? remove(tree.left, range, value, order) : tree.left;
  if (left !== tree.left) return balanced(left, tree, tree.right, order);
  if (side === 0 && areEqual(tree.value, value)) {
    return tree.right ? balanced(left, firstOf(tree.right), withoutFirst(tree.right, order), order) : left;
  }
  const right = side >= 0 ? remove(tree.right, range, value, order) : tree.right;
  return right === tree.right ? tree : balanced(left, tree, right, order);
}

/**
 * Visits, in order, each node that starts below `upper` and ends above `lower`, until `visit` returns `true`. Returns
 * whether it did.
 */
export function search<K, V>(
  tree: Tree<K, V>,
  lower: Cut<K>,
  upper: Cut<K>,
  order: Order<K>,
  visit: (node: IntervalNode<K, V>) => boolean,
): boolean {
  for (let node = tree; node && compareCuts(node.reach, lower, order) > 0;) {
    if (compareCuts(node.lower, upper, order) >= 0) {
      node = node.left;
      continue;
    }
    if (search(node.left, lower, upper, order, visit)) return true;
    if (compareCuts(node.range.upper, lower, order) > 0 && visit(node)) return true;
    node = node.right;
  }
  return false;
}

export function* walk<K, V>(tree: Tree<K, V>): MapIterator<[Range<K>, V]> {
  const path: IntervalNode<K, V>[] = [];
  for (let node = tree; ; node = node.right) {
    for (; node; node = node.left) path.push(node);
    if (!(node = path.pop())) return;
    yield [node.range, node.value];
  }
}

export function firstOf<K, V>(node: IntervalNode<K, V>): IntervalNode<K, V> {
  while (node.left) node = node.left;
  return node;
}

function withoutFirst<K, V>(node: IntervalNode<K, V>, order: Order<K>): Tree<K, V> {
  return node.left ? balanced(withoutFirst(node.left, order), node, node.right, order) : node.right;
}

function compareTo<K, V>(range: Range<K>, node: IntervalNode<K, V>, order: Order<K>): number {
  return compareCuts(range.lower, node.lower, order) || compareCuts(range.upper, node.range.upper, order);
}

function heightOf<K, V>(tree: Tree<K, V>): number {
  return tree ? tree.height : 0;
}

/** A node with the entry of `middle`. `reach` saves working that out. */
function joined<K, V>(
  left: Tree<K, V>,
  middle: IntervalNode<K, V>,
  right: Tree<K, V>,
  order: Order<K>,
  reach?: Cut<K>,
): IntervalNode<K, V> {
  const { lower, range, value } = middle;
  if (!reach) {
    reach = range.upper;
    if (left && compareCuts(left.reach, reach, order) > 0) reach = left.reach;
    if (right && compareCuts(right.reach, reach, order) > 0) reach = right.reach;
  }
  return { left, right, lower, range, value, reach, height: Math.max(heightOf(left), heightOf(right)) + 1 };
}

/** As `joined`, for sides whose heights may differ by two. */
function balanced<K, V>(
  left: Tree<K, V>,
  middle: IntervalNode<K, V>,
  right: Tree<K, V>,
  order: Order<K>,
  reach?: Cut<K>,
): IntervalNode<K, V> {
  const lean = heightOf(left) - heightOf(right);
  if (left && lean > 1) {
    const inner = left.right;
    if (!inner || inner.height <= heightOf(left.left))
      return joined(left.left, left, joined(inner, middle, right, order), order, reach);
    return joined(
      joined(left.left, left, inner.left, order),
      inner,
      joined(inner.right, middle, right, order),
      order,
      reach,
    );
  }
  if (right && lean < -1) {
    const inner = right.left;
    if (!inner || inner.height <= heightOf(right.right))
      return joined(joined(left, middle, inner, order), right, right.right, order, reach);
    return joined(
      joined(left, middle, inner.left, order),
      inner,
      joined(inner.right, right, right.right, order),
      order,
      reach,
    );
  }
  return joined(left, middle, right, order, reach);
}
