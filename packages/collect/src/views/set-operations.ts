import { equivalenceOf } from '@psidium/internal';
import { checkSet } from '../sorted/kinds';
import { SetView } from './set-view';

/**
 * A live view of the elements in either set: those of `first`, then the rest of `second`.
 *
 * @example
 * union(new Set([1, 2]), new Set([2, 3])); // [1, 2, 3]
 */
export function union<T, U>(first: ReadonlySet<T>, second: ReadonlySet<U>): SetView<T | U> {
  return combine<T | U>(
    first,
    second,
    (value) => first.has(value as T) || second.has(value as U),
    function* (): SetIterator<T | U> {
      yield* first;
      yield* sift(second, first, false);
    },
  );
}

/**
 * A live view of the elements in both sets, in the order of `first`. It is faster with the smaller set first.
 *
 * @example
 * intersection(new Set([1, 2]), new Set([2, 3])); // [2]
 */
export function intersection<T>(first: ReadonlySet<T>, second: ReadonlySet<unknown>): SetView<T> {
  return combine<T>(
    first,
    second,
    (value) => first.has(value) && second.has(value),
    () => sift(first, second, true),
  );
}

/**
 * A live view of the elements of `first` that are not in `second`.
 *
 * @example
 * difference(new Set([1, 2]), new Set([2, 3])); // [1]
 */
export function difference<T>(first: ReadonlySet<T>, second: ReadonlySet<unknown>): SetView<T> {
  return combine<T>(
    first,
    second,
    (value) => first.has(value) && !second.has(value),
    () => sift(first, second, false),
  );
}

/**
 * A live view of the elements in just one of the sets: those of `first`, then those of `second`.
 *
 * @example
 * symmetricDifference(new Set([1, 2]), new Set([2, 3])); // [1, 3]
 */
export function symmetricDifference<T, U>(first: ReadonlySet<T>, second: ReadonlySet<U>): SetView<T | U> {
  return combine<T | U>(
    first,
    second,
    (value) => first.has(value as T) !== second.has(value as U),
    function* (): SetIterator<T | U> {
      yield* sift(first, second, false);
      yield* sift(second, first, false);
    },
  );
}

function combine<T>(
  first: object,
  second: object,
  has: (value: T) => boolean,
  values: () => SetIterator<T>,
): SetView<T> {
  checkSet(first, 'first');
  checkSet(second, 'second');
  return new SetView(has, values, equivalenceOf(first) ?? equivalenceOf(second));
}

function* sift<T>(values: Iterable<T>, other: ReadonlySet<unknown>, isInOther: boolean): SetIterator<T> {
  for (const value of values) if (other.has(value) === isInOther) yield value;
}
