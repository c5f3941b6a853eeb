import { checkInteger, checkIterable, type Comparator } from '@psidium/internal';
import { compare, oppositeOf, toComparator } from '../core/compare';
import { sortedIndices } from '../core/sorted-indices';

/**
 * The `k` least items, least first, or all of them if there are fewer: what a stable sort would begin with. It reads
 * the items once, in O(n + k log k) expected time whatever their order, and O(k) memory.
 *
 * @param comparator natural order by default
 * @example
 * leastOf([5, 1, 4, 2], 2); // [1, 2]
 */
export function leastOf<T>(items: Iterable<T>, k: number, comparator?: Comparator<NoInfer<T>>): T[] {
  checkIterable(items, 'items');
  checkInteger(k, 'k', 0, Number.MAX_SAFE_INTEGER);
  const order = toComparator(comparator);
  if (k === 0) return [];

  let kept: T[] = [];
  // Once there is a bar, k items at or before it have been met.
  let bar: [T] | undefined;
  for (const item of items) {
    if (bar && compare(item, bar[0], order) >= 0) continue;
    // The slack saves a small k from a trim at every other item.
    if (kept.push(item) === 2 * k + 16) [kept, bar] = trim(kept, k, order);
  }
  if (kept.length > k) [kept] = trim(kept, k, order);
  return sortedIndices(kept, order).map((at) => kept[at] as T);
}

/**
 * As {@link leastOf}, but the `k` greatest, greatest first. Of items that tie, the earlier still comes first.
 *
 * @example
 * greatestOf(words.entries(), 10, comparing(([, count]) => count)); // a multiset's top ten
 */
export function greatestOf<T>(items: Iterable<T>, k: number, comparator?: Comparator<NoInfer<T>>): T[] {
  return leastOf(items, k, oppositeOf(toComparator(comparator)));
}

/** The `k` least items in the order in which they came, and the greatest of them. */
function trim<T>(items: readonly T[], k: number, order: Comparator<T>): [kept: T[], bar: [T]] {
  const [bar, before] = select(items, k - 1, order);
  let tiesLeft = k - before;
  const kept = items.filter((item) => {
    const side = compare(item, bar, order);
    return side < 0 || (side === 0 && tiesLeft-- > 0);
  });
  return [kept, [bar]];
}

/** Quickselect: the item that sorting would put at `index`, and how many come strictly before it. */
function select<T>(items: readonly T[], index: number, order: Comparator<T>): [item: T, before: number] {
  for (let skipped = 0; ;) {
    // At random, so that no input is slow. The result does not depend on it.
    const pivotAt = Math.floor(Math.random() * items.length);
    const pivot = items[pivotAt] as T;
    const [less, greater]: [T[], T[]] = [[], []];
    items.forEach((item, at) => {
      const side = at === pivotAt ? 0 : compare(item, pivot, order);
      if (side !== 0) (side < 0 ? less : greater).push(item);
    });
    const notGreater = items.length - greater.length;
    if (index < skipped + less.length) items = less;
    else if (index < skipped + notGreater) return [pivot, skipped + less.length];
    else [items, skipped] = [greater, skipped + notGreater];
  }
}
