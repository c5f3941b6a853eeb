import { checkCalled, checkFunction } from './checks';
import { areSameContents, hashOfArray, hashOfContents } from './contents';
import { Equivalence } from './equivalence';

class ByContents extends Equivalence<unknown> {
  equivalent(a: unknown, b: unknown): boolean {
    return areSameContents(a, b);
  }

  hash(value: unknown): number {
    return hashOfContents(value);
  }
}

class ByKey<T> extends Equivalence<T> {
  private readonly key: (value: T) => unknown;

  constructor(key: (value: T) => unknown) {
    super();
    this.key = key;
  }

  equivalent(a: T, b: T): boolean {
    const { key } = this;
    return areSameContents(key(a), key(b));
  }

  hash(value: T): number {
    const { key } = this;
    return hashOfContents(key(value));
  }
}

const BY_CONTENTS = /* @__PURE__ */ new ByContents();

/**
 * Compares dates by their time; arrays, plain objects and bytes by their contents, at any depth; and objects with
 * `equals` and `hashCode` by those. All else compares as in a native `Set`. A key that holds itself is refused. Keys
 * are not copied, so do not change one while a collection has it.
 *
 * @example
 * new HashSet([[1, 2]], { equivalence: byContents() }).has([1, 2]); // true
 */
export function byContents(...none: []): Equivalence<unknown> {
  checkCalled(none, 'byContents');
  return BY_CONTENTS;
}

/**
 * Compares values by a key made from each. The keys compare as under {@link byContents}.
 *
 * @example
 * new HashSet(['Oslo'], { equivalence: byKey((name: string) => name.toLowerCase()) }).has('OSLO'); // true
 */
export function byKey<T>(key: (value: T) => unknown): Equivalence<T> {
  checkFunction(key, 'key');
  return new ByKey(key);
}

/**
 * A hash code for a class of your own, from the fields that its `equals` compares. Arrays, plain objects and dates hash
 * by their contents. It differs from one process to the next, so that nobody can choose keys that collide.
 *
 * @example
 * hashCode() { return hashCodeOf(this.x, this.y); }
 */
export function hashCodeOf(...values: unknown[]): number {
  return hashOfArray(values);
}
