import { hashOf, hashOfList, hashOfUnordered, Equivalence } from '@psidium/internal';
import { ReadonlySetView } from '../core/unsorted-set-views';
import { hasParts, haveSameParts } from './members';
import type { Space } from './space';

class ByParts extends Equivalence<unknown> {
  equivalent(a: unknown, b: unknown): boolean {
    return haveSameParts(a, b);
  }

  hash(member: unknown): number {
    return hasParts(member) ? hashOfUnordered(Object.entries(member), hashOfList) : hashOf(member);
  }
}

const BY_PARTS = /* @__PURE__ */ new ByParts();

/** A product that has no repeats, as a set. */
export class MemberSet<T> extends ReadonlySetView<T> {
  readonly #space: Space<T>;

  constructor(space: Space<T>) {
    super({
      equivalence: BY_PARTS,
      get size(): number {
        return space.size;
      },
      has: (member) => space.has(member),
      get: () => undefined,
      // A set asks only for its keys.
      iterate: <R>() => space[Symbol.iterator]() as SetIterator<unknown> as SetIterator<R>,
    });
    this.#space = space;
  }

  override toJSON(): T[] {
    return this.#space.toArray();
  }

  override toString(): string {
    return `${this.#space.toString()}.asSet()`;
  }

  /** `console.log` must not enumerate it. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
