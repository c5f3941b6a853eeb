import { copyIfDate, wrongType, type Comparator } from '@psidium/internal';
import { compare, oppositeOf } from '../core/compare';
import { toSafeSize } from '../core/lazy-size';
import type { Bound, Picker, SortedStore } from '../core/store';
import type { DiscreteDomain } from './discrete-domain';

export type CountableDomain<T> = DiscreteDomain<T> &
  Required<Pick<DiscreteDomain<T>, 'previous' | 'distance'>>;

/** The least value and the greatest. */
export type Ends<T> = readonly [least: T, greatest: T];

/** Every value of a domain between two ends, in either direction. It keeps only the ends, and copies dates out. */
export class ContiguousStore<T> implements SortedStore<T, undefined> {
  constructor(
    readonly domain: CountableDomain<T>,
    /** The domain's order, whatever the direction. */
    readonly order: Comparator<T>,
    /** `undefined` if there are no values. */
    readonly ends: Ends<T> | undefined,
    readonly isDescending = false,
  ) {}

  get comparator(): Comparator<T> {
    return this.isDescending ? oppositeOf(this.order) : this.order;
  }

  get bigSize(): bigint {
    return this.ends
      ? BigInt(this.domain.distance(copyIfDate(this.ends[0]), copyIfDate(this.ends[1]))) + 1n
      : 0n;
  }

  get size(): number {
    return toSafeSize(this.bigSize);
  }

  has(key: T): boolean {
    if (!this.ends || key === undefined || key === null) return false;
    const [least, greatest] = this.ends;
    try {
      this.domain.next(copyIfDate(key));
      if (compare(key, least, this.order) < 0 || compare(key, greatest, this.order) > 0) return false;
      // A caller's domain may not refuse a value that lies between two of its own.
      const steps = this.domain.distance(copyIfDate(least), copyIfDate(key));
      return typeof steps === 'bigint' || Number.isInteger(steps);
    } catch (error) {
      // That is how the order and the domain refuse a stranger.
      if (error instanceof TypeError || error instanceof RangeError) return false;
      throw error;
    }
  }

  get(): undefined {
    return undefined;
  }

  *iterate<R>(pick: Picker<T, undefined, R>): SetIterator<R> {
    if (!this.ends) return;
    const [first, last] = this.isDescending ? [this.ends[1], this.ends[0]] : this.ends;
    for (let value = first; ; value = this.#step(value, !this.isDescending) as T) {
      yield pick(copyIfDate(value), undefined);
      if (compare(value, last, this.comparator) >= 0) return;
    }
  }

  end<R>(last: boolean, pick: Picker<T, undefined, R>): R | undefined {
    return this.ends && pick(copyIfDate(this.ends[last === this.isDescending ? 0 : 1]), undefined);
  }

  nearest<R>(key: T, inclusive: boolean, before: boolean, pick: Picker<T, undefined, R>): R | undefined {
    const bound = { key, inclusive };
    return (before ? this.slice(undefined, bound) : this.slice(bound, undefined)).end(before, pick);
  }

  rank(key: T): number {
    return this.slice(undefined, { key, inclusive: false }).size;
  }

  select<R>(index: number, pick: Picker<T, undefined, R>): R | undefined {
    if (!this.ends || index >= this.bigSize) return undefined;
    let value = copyIfDate(this.ends[this.isDescending ? 1 : 0]);
    if (this.domain.offset) value = this.domain.offset(value, this.isDescending ? -index : index);
    else for (let left = index; left > 0; left--) value = this.#step(value, !this.isDescending) as T;
    return pick(value, undefined);
  }

  slice(from: Bound<T> | undefined, to: Bound<T> | undefined): ContiguousStore<T> {
    return this.isDescending ? this.between(to, from) : this.between(from, to);
  }

  reversed(): ContiguousStore<T> {
    return new ContiguousStore(this.domain, this.order, this.ends, !this.isDescending);
  }

  /** The part between two bounds, which are in the domain's order. */
  between(lower: Bound<T> | undefined, upper: Bound<T> | undefined): ContiguousStore<T> {
    const least = this.#clip(this.ends?.[0], lower, true);
    const greatest = this.#clip(this.ends?.[1], upper, false);
    return new ContiguousStore(
      this.domain,
      this.order,
      toEnds(least, greatest, this.order),
      this.isDescending,
    );
  }

  /** An end, moved inwards as far as a bound. */
  #clip(end: T | undefined, bound: Bound<T> | undefined, upwards: boolean): T | undefined {
    if (!bound) return end;
    if (bound.key === undefined || bound.key === null) throw wrongType('an element', 'a value', bound.key);
    const limit = valueWithin(bound, upwards, this.domain);
    if (end === undefined || limit === undefined) return undefined;
    return compare(limit, end, this.order) > 0 === upwards ? limit : end;
  }

  #step(value: T, upwards: boolean): T | undefined {
    return upwards ? this.domain.next(copyIfDate(value)) : this.domain.previous(copyIfDate(value));
  }
}

/** The first value that a bound lets in, going up from a lower one or down from an upper one. */
export function valueWithin<T>(
  { key, inclusive }: Bound<T>,
  upwards: boolean,
  domain: CountableDomain<T>,
): T | undefined {
  // It is asked even where the answer is not needed, since it refuses a value outside the domain.
  const next = domain.next(copyIfDate(key));
  if (inclusive) return key === 0 ? (0 as T) : copyIfDate(key); // -0 is 0
  return upwards ? next : domain.previous(copyIfDate(key));
}

export function toEnds<T>(
  least: T | undefined,
  greatest: T | undefined,
  order: Comparator<T>,
): Ends<T> | undefined {
  if (least === undefined || greatest === undefined) return undefined;
  return compare(least, greatest, order) <= 0 ? [least, greatest] : undefined;
}
