import {
  AbstractSet,
  BY_FACTORY,
  checkByFactory,
  checkPresent,
  describeElement,
  hasTag,
  invalidValue,
  toItems,
} from '@psidium/internal';
import { ImmutableSet } from '../immutable/immutable-set';
import { ordinalsOf, type EnumMember, type EnumType } from './enum-type';

/**
 * A set of members of one enum, which iterates in the order of their declaration and refuses any other value.
 *
 * @example
 * enum Day { Mon, Tue, Wed }
 * [...EnumSet.of(Day, Day.Wed, Day.Mon)]; // [Day.Mon, Day.Wed]
 */
export class EnumSet<T> extends AbstractSet<T> {
  readonly #ordinals: ReadonlyMap<T, number>;
  readonly #present = new Set<T>();

  private constructor(token: object, ordinals: ReadonlyMap<T, number>, items: Iterable<T>) {
    super();
    checkByFactory(token, 'EnumSet.of, allOf or newEnumSet');
    this.#ordinals = ordinals;
    for (const item of toItems(items, 'items')) this.add(item);
  }

  /** @internal */
  static create<E extends EnumType>(enumType: E, items: Iterable<EnumMember<E>>): EnumSet<EnumMember<E>> {
    return new EnumSet(BY_FACTORY, ordinalsOf(enumType), items);
  }

  /** The set of the given members, which is empty if there are none. */
  static of<const E extends EnumType>(enumType: E, ...members: EnumMember<E>[]): EnumSet<EnumMember<E>> {
    return EnumSet.create(enumType, members);
  }

  /** The set of every member. */
  static allOf<const E extends EnumType>(enumType: E): EnumSet<EnumMember<E>> {
    return EnumSet.create(enumType, []).complement();
  }

  /** The members declared from `from` to `to`, both included. */
  static range<const E extends EnumType>(
    enumType: E,
    from: EnumMember<E>,
    to: EnumMember<E>,
  ): EnumSet<EnumMember<E>> {
    const ordinals = ordinalsOf(enumType);
    const [start, end] = [ordinalOf(from, ordinals), ordinalOf(to, ordinals)];
    if (start <= end) return new EnumSet(BY_FACTORY, ordinals, [...ordinals.keys()].slice(start, end + 1));
    throw invalidValue(
      `from must not come after to, got ${describeElement(from)} and ${describeElement(to)}`,
    );
  }

  get [Symbol.toStringTag](): 'EnumSet' {
    return 'EnumSet';
  }

  get size(): number {
    return this.#present.size;
  }

  has(value: T): boolean {
    return this.#present.has(value);
  }

  *values(): SetIterator<T> {
    for (const member of this.#ordinals.keys()) if (this.#present.has(member)) yield member;
  }

  add(value: T): this {
    ordinalOf(value, this.#ordinals);
    this.#present.add(value);
    return this;
  }

  delete(value: T): boolean {
    return this.#present.delete(value);
  }

  clear(): void {
    this.#present.clear();
  }

  /** A new set with the same members, of the same enum. */
  copy(): EnumSet<T> {
    return new EnumSet(BY_FACTORY, this.#ordinals, this);
  }

  /** @internal */
  complement(): EnumSet<T> {
    const absent = [...this.#ordinals.keys()].filter((member) => !this.has(member));
    return new EnumSet(BY_FACTORY, this.#ordinals, absent);
  }
}

/**
 * An {@link EnumSet} of the items. It also reads what `toJSON()` writes.
 *
 * @example
 * newEnumSet(['high', 'low'], ['low', 'mid', 'high']); // [low, high]
 */
export function newEnumSet<const E extends EnumType>(
  items: Iterable<EnumMember<E>>,
  enumType: E,
): EnumSet<EnumMember<E>> {
  return EnumSet.create(enumType, items);
}

/**
 * An `ImmutableSet` of the items, in the order of their declaration.
 *
 * @example
 * immutableEnumSet(['high', 'low'], ['low', 'mid', 'high']); // [low, high]
 */
export function immutableEnumSet<const E extends EnumType>(
  items: Iterable<EnumMember<E>>,
  enumType: E,
): ImmutableSet<EnumMember<E>> {
  return ImmutableSet.copyOf(EnumSet.create(enumType, items));
}

/**
 * A new set of the members that are not among the items. Only an {@link EnumSet} knows its own enum.
 *
 * @example
 * complementOf(['mid'], ['low', 'mid', 'high']); // [low, high]
 */
export function complementOf<T>(items: EnumSet<T>): EnumSet<T>;
export function complementOf<const E extends EnumType>(
  items: Iterable<EnumMember<E>>,
  enumType: E,
): EnumSet<EnumMember<E>>;
export function complementOf(items: Iterable<unknown>, enumType?: EnumType): EnumSet<unknown> {
  if (enumType === undefined && isEnumSet(items)) return items.complement();
  return EnumSet.create(enumType as EnumType, items).complement();
}

function ordinalOf<T>(value: T, ordinals: ReadonlyMap<T, number>): number {
  checkPresent(value, 'each element');
  const ordinal = ordinals.get(value);
  if (ordinal !== undefined) return ordinal;
  throw invalidValue(`each element must be a member of the enum, got ${describeElement(value)}`);
}

function isEnumSet<T>(items: Iterable<T>): items is EnumSet<T> {
  return hasTag(items, 'EnumSet');
}
