import {
  AbstractSet,
  checkFunction,
  checkOptions,
  EQUIVALENCE,
  withEquivalenceOf,
  type Equivalence,
} from '@psidium/internal';
import { ImmutableSet } from '../immutable/immutable-set';

/**
 * A live, read-only view that is computed from two sets, such as their {@link union}. Each of the two answers `has` by
 * its own rule, so they should agree on which elements are equal. `size` takes O(n): copy a view that is read often.
 */
export class SetView<T> extends AbstractSet<T> {
  readonly #has: (value: T) => boolean;
  readonly #values: () => SetIterator<T>;
  readonly #equivalence: Equivalence<never> | undefined;

  /** @internal */
  constructor(
    has: (value: T) => boolean,
    values: () => SetIterator<T>,
    equivalence: Equivalence<never> | undefined,
  ) {
    super();
    this.#has = has;
    this.#values = values;
    this.#equivalence = equivalence;
  }

  get [Symbol.toStringTag](): 'SetView' {
    return 'SetView';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#equivalence;
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }

  get size(): number {
    let size = 0;
    for (const values = this.#values(); !values.next().done;) size++;
    return size;
  }

  has(value: T): boolean {
    return this.#has(value);
  }

  values(): SetIterator<T> {
    return this.#values();
  }

  /** The elements as they are now. Like any `ImmutableSet`, it refuses `null` and `undefined`, and has no equivalence. */
  immutableCopy(): ImmutableSet<T> {
    return ImmutableSet.copyOf(this);
  }

  /** Adds the elements to `target`, which may be one of the view's own sets, and returns it. */
  copyInto<Target extends { add(value: T): unknown }>(target: Target): Target {
    checkOptions(target, 'target');
    checkFunction(Reflect.get(target, 'add'), 'target.add');
    for (const value of [...this]) target.add(value);
    return target;
  }
}
