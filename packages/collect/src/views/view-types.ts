// A view is sorted if the collection behind it is, and its type offers only the changes that it can pass on.
import type { NavigableMap, ShrinkableNavigableMap } from '../sorted/navigable-map';
import type { NavigableSet, ShrinkableNavigableSet } from '../sorted/navigable-set';
import type { ReadonlyNavigableMap } from '../sorted/readonly-navigable-map';
import type { ReadonlyNavigableSet } from '../sorted/readonly-navigable-set';
import type { MutableMapView, ReadonlyMapView, ShrinkableMapView } from '../core/unsorted-map-views';
import type { MutableSetView, ReadonlySetView, ShrinkableSetView } from '../core/unsorted-set-views';

type IfSorted<Backing, Sorted, Unsorted> = Backing extends
  { descendingSet: unknown } | { descendingMap: unknown }
  ? Sorted
  : Unsorted;

/** What `unmodifiableSet` makes of a set of type `S`. */
export type UnmodifiableSet<S, T> = IfSorted<S, ReadonlyNavigableSet<T>, ReadonlySetView<T>>;

/** What `filterSet` makes of a set of type `S`. */
export type FilteredSet<S, T> = S extends { add: unknown }
  ? IfSorted<S, NavigableSet<T>, MutableSetView<T>>
  : S extends { delete: unknown }
    ? IfSorted<S, ShrinkableNavigableSet<T>, ShrinkableSetView<T>>
    : UnmodifiableSet<S, T>;

/** What `unmodifiableMap` makes of a map of type `M`. */
export type UnmodifiableMap<M, K, V> = IfSorted<M, ReadonlyNavigableMap<K, V>, ReadonlyMapView<K, V>>;

/** What `transformValues` and `transformEntries` make of a map of type `M`. */
export type TransformedMap<M, K, V> = M extends { delete: unknown }
  ? IfSorted<M, ShrinkableNavigableMap<K, V>, ShrinkableMapView<K, V>>
  : UnmodifiableMap<M, K, V>;

/** What `filterKeys`, `filterValues` and `filterEntries` make of a map of type `M`. */
export type FilteredMap<M, K, V> = M extends { set: unknown }
  ? IfSorted<M, NavigableMap<K, V>, MutableMapView<K, V>>
  : TransformedMap<M, K, V>;
