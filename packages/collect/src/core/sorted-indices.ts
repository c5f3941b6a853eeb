import type { Comparator } from '@psidium/internal';
import { compare } from './compare';

/** The items' indices in a stable order. Sorting the items themselves would put `undefined` last, unasked. */
export function sortedIndices<T>(items: readonly T[], comparator: Comparator<T>): number[] {
  // A lone item meets no other, and may have no order.
  if (items.length === 1) compare(items[0] as T, items[0] as T, comparator);
  return Array.from(items.keys()).sort((a, b) => compare(items[a] as T, items[b] as T, comparator));
}
