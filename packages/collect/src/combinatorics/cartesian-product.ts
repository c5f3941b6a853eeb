import { listText } from '../core/list-text';
import { copyItems } from './copy-items';
import { Product, tuplesOf } from './product';
import type { ProductSpace } from './space-types';

/**
 * @deprecated This is one axis, so each set or array in it becomes a tuple of one. For a list of axes, use
 * `cartesianProductOf(axes)`. If one axis is what you mean, use `cartesianProductOf([axis])`.
 */
export function cartesianProduct<T extends [Iterable<unknown> & object]>(
  ...axes: { readonly [I in keyof T]: Iterable<T[I]> }
): ProductSpace<T, Readonly<T>>;
/**
 * Every tuple that takes one item from each axis, in the order of nested loops: the last axis changes fastest.
 * Each axis is copied once, repeats included, and each tuple is a new array. An empty axis gives no tuples, and no
 * axes give one empty tuple. `has` and `indexOf` scan the axes.
 *
 * @example
 * for (const [size, hot] of cartesianProduct(['S', 'L'], [true, false])) order(size, hot);
 */
export function cartesianProduct<T extends unknown[]>(
  ...axes: { readonly [I in keyof T]: Iterable<T[I]> }
): ProductSpace<T, Readonly<T>>;
export function cartesianProduct(...axes: Iterable<unknown>[]): ProductSpace<unknown> {
  return productOfList(axes);
}

export function productOfList(axes: readonly Iterable<unknown>[]): ProductSpace<unknown> {
  return new Product(
    axes.map((axis) => copyItems(axis, 'each axis')),
    (lists) => tuplesOf(lists, () => `cartesianProduct(${lists.map(listText).join(', ')})`),
  );
}
