import { checkFunction } from './checks';
import { isValueObject } from './equality';
import { areEquivalent, equivalenceOf, type Equivalence } from './equivalence';
import { invalidValue, wrongType } from './errors';
import { hasTag } from './has-tag';
import { KeyIndex } from './representatives';

/** What the ES2025 set methods accept: any set, or the keys of any map. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** The argument of a set method, each of whose members is read once, as in the specification's GetSetRecord. */
export class SetOperand<T> {
  readonly size: number;
  readonly #set: SetLike<T>;
  readonly #has: SetLike<T>['has'];
  readonly #keys: SetLike<T>['keys'];
  readonly #equivalence: Equivalence<unknown> | undefined;
  #hasScanned = false;
  #index: KeyIndex | undefined;

  /** @param equivalence that of the set whose method was called */
  constructor(other: SetLike<T>, equivalence: Equivalence<unknown> | undefined) {
    const size = Object(other) === other ? Math.trunc(other.size) : NaN;
    if (Number.isNaN(size)) throw wrongType('other', 'a set, or an object with size, has and keys', other);
    if (size < 0) throw invalidValue(`other.size must not be negative, got ${size}`);
    this.size = size;
    this.#set = other;
    this.#has = Reflect.get(other, 'has');
    checkFunction(this.#has, 'other.has');
    this.#keys = Reflect.get(other, 'keys');
    checkFunction(this.#keys, 'other.keys');
    this.#equivalence = equivalence;
  }

  /**
   * A native set knows no value objects, and most sets do not know our equivalence, so we look those keys up for them.
   * Otherwise a result would depend on which side is larger.
   */
  has(value: unknown): boolean {
    if (this.#has.call(this.#set, value as T)) return true;
    const knowsOurRule = this.#equivalence
      ? equivalenceOf(this.#set) === this.#equivalence
      : !isValueObject(value) || (!hasTag(this.#set, 'Set') && !hasTag(this.#set, 'Map'));
    if (knowsOurRule) return false;
    return this.#hasScanned ? this.#lookUp(value) : this.#scan(value);
  }

  /** Starts on the keys now, as the specification does before it copies a set. */
  keys(): Iterable<T> {
    const iterator = this.#keys.call(this.#set);
    const next: Iterator<T>['next'] = Reflect.get(iterator, 'next');
    const opened: Iterator<T> = {
      next: () => next.call(iterator),
      return: () => iterator.return?.() ?? { done: true, value: undefined },
    };
    return { [Symbol.iterator]: () => opened };
  }

  /** One question is not worth an index. */
  #scan(value: unknown): boolean {
    this.#hasScanned = true;
    for (const key of this.keys()) if (areEquivalent(value, key, this.#equivalence)) return true;
    return false;
  }

  #lookUp(value: unknown): boolean {
    if (!this.#index) {
      this.#index = new KeyIndex(this.#equivalence);
      for (const key of this.keys()) this.#index.add(key);
    }
    return this.#has.call(this.#set, this.#index.find(value as T));
  }
}
