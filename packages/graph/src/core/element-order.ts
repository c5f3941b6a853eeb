import { checkFunction, wrongType, type Comparator } from '@psidium/internal';

/**
 * The order of `nodes()`, or of a network's `edges()`: as they were added, or a comparator's. A comparator only
 * orders. Elements that it ties stay distinct, in the order that they were added.
 */
export type ElementOrder<T> = 'insertion' | Comparing<T>['compare'];

/** A method's parameters are bivariant, which lets a `Graph<Dog>`, with its `nodeOrder()`, be a `Graph<Animal>`. */
interface Comparing<T> {
  compare(a: T, b: T): number;
}

export function checkOrder(order: unknown): void {
  if (order !== 'insertion') checkFunction(order, 'order');
}

/** Refuses an element that has no place beside another. Subtraction gives `NaN` for `Infinity` and itself, which will do. */
export function checkPlace<T>(compare: Comparator<T>, element: T, other = element): void {
  const result: unknown = compare(element, other);
  if (typeof result !== 'number' || (Number.isNaN(result) && element !== other)) {
    throw wrongType("order's result", 'a number', result);
  }
}
