import {
  AbstractSet,
  areEqual,
  Equivalence,
  EQUIVALENCE,
  hashOf,
  HashSet,
  isSet,
  withEquivalenceOf,
} from '@psidium/internal';
import { hashOfSet } from '../core/hash-contents';
import { haveSameItems, shapeOf, type Space } from './space';
import type { CombinatorialSpaceJSON, LazySpace } from './space-types';
import type { Subset } from './subset';

/** A power set or combinations: a space that is also a `ReadonlySet` of subsets, which compare by their elements. */
export interface SubsetSpace<T>
  extends
    LazySpace<Subset<T>, ReadonlySet<T> | readonly T[]>,
    Omit<AbstractSet<Subset<T>>, keyof LazySpace<T> | 'forEach'> {
  has(subset: ReadonlySet<T> | readonly T[]): boolean;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `filterSet` and the like infer from the last one
  has(subset: Subset<T>): boolean;
  forEach(
    action: (subset: Subset<T>, same: Subset<T>, space: SubsetSpace<T>) => void,
    thisArg?: unknown,
  ): void;
  slice(from?: number | bigint, to?: number | bigint): SubsetSpace<T>;
  /** Whether `other` is a set of the same subsets, in any order. Two whole spaces are compared by their input. */
  equals(other: unknown): boolean;
}

function elementsOf(value: unknown): HashSet<unknown> | undefined {
  return isSet(value) || Array.isArray(value) ? new HashSet<unknown>(value) : undefined;
}

/** As `has` reads a subset, so that the set methods agree with it about a native set of native sets. */
class ByElements extends Equivalence<unknown> {
  equivalent(a: unknown, b: unknown): boolean {
    return elementsOf(a)?.equals(elementsOf(b)) ?? areEqual(a, b);
  }

  hash(value: unknown): number {
    const elements = elementsOf(value);
    return elements ? hashOfSet(elements) : hashOf(value);
  }
}

const BY_ELEMENTS = /* @__PURE__ */ new ByElements();

export class SetOfSubsets<T> extends AbstractSet<Subset<T>> implements SubsetSpace<T> {
  readonly bigSize: bigint;

  constructor(
    private readonly space: Space<Subset<T>>,
    private readonly isWhole: boolean,
  ) {
    super(true);
    this.bigSize = space.bigSize;
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return this.space[Symbol.toStringTag];
  }

  get [EQUIVALENCE](): Equivalence<never> {
    return BY_ELEMENTS;
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }

  get size(): number {
    return this.space.size;
  }

  has(subset: unknown): boolean {
    return this.space.has(subset);
  }

  values(): SetIterator<Subset<T>> {
    return this.space[Symbol.iterator]();
  }

  at(index: number | bigint): Subset<T> | undefined {
    return this.space.at(index);
  }

  indexOf(subset: unknown): number | bigint {
    return this.space.indexOf(subset);
  }

  slice(from?: number | bigint, to?: number | bigint): SetOfSubsets<T> {
    const slice = this.space.slice(from, to);
    return new SetOfSubsets(slice, this.isWhole && slice.bigSize === this.bigSize);
  }

  toArray(): Subset<T>[] {
    return this.space.toArray();
  }

  override equals(other: unknown): boolean {
    if (!isSet(other)) return false;
    const that = other as Partial<SetOfSubsets<T>> as SetOfSubsets<T>;
    if (this.bigSize !== ('bigSize' in other ? that.bigSize : BigInt(other.size))) return false;
    if ('indexOf' in other && this.bigSize > 1) {
      const [ours, theirs] = [this.toJSON(), that.toJSON()];
      if (this.isWhole && that.isWhole)
        return ours.k === theirs.k && BY_ELEMENTS.equivalent(ours.items, theirs.items);
      if (shapeOf(ours) === shapeOf(theirs) && haveSameItems(ours, theirs)) return true;
    }
    // Two of its members may be one subset, so the ones met are counted.
    const met = new Set<number | bigint>();
    for (const subset of other) {
      const index = isSet(subset) ? this.indexOf(subset) : -1;
      if (index < 0 || met.size === met.add(index).size) return false;
    }
    return true;
  }

  // @ts-expect-error -- a set's JSON is its elements, but a space's describes it, since it may be huge
  override toJSON(): CombinatorialSpaceJSON {
    return this.space.toJSON();
  }

  override toString(): string {
    return this.space.toString();
  }
}
