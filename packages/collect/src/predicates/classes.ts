import { checkClass, hasPrototype } from '@psidium/internal';
import { described, nameOf, type Guard, type Predicate } from './predicate';

/** By its prototype, so that a class with a private constructor counts. */
interface ClassOf<T> {
  readonly prototype: T;
  readonly name: string;
}

/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these are the wrappers' instance types */
type Unboxed<T> = T extends String
  ? string
  : T extends Number
    ? number
    : T extends BigInt
      ? bigint
      : T extends Symbol
        ? symbol
        : [T, keyof T] extends [Boolean, keyof Boolean]
          ? boolean
          : T;
/* eslint-enable @typescript-eslint/no-wrapper-object-types */

/**
 * True of a class's instances, as `instanceof` tells them. As in Java, a primitive is an instance of its wrapper, so
 * `instanceOf(String)` is true of `'a'`.
 *
 * @example
 * const errors: Error[] = outcomes.filter(instanceOf(Error));
 */
export function instanceOf<T>(type: ClassOf<T>): Guard<unknown, Unboxed<T>> {
  checkClass(type, 'type', isClassOrBound);
  return described(
    (value: unknown): value is Unboxed<T> =>
      value !== null && value !== undefined && Object(value) instanceof type,
    () => `instanceOf(${nameOf(type)})`,
  );
}

/**
 * True of a class and its subclasses, and not of their instances.
 *
 * @example
 * [TypeError, Date, Error].filter(subtypeOf(Error)); // [TypeError, Error]
 */
export function subtypeOf<T>(
  type: ClassOf<T>,
): Guard<unknown, ClassOf<T> & (abstract new (...args: never) => T)>;
export function subtypeOf(type: ClassOf<unknown>): Predicate<unknown> {
  checkClass(type, 'type', isClassOrBound);
  return described(
    (value: unknown) =>
      typeof value === 'function' &&
      (value === type || Object.prototype.isPrototypeOf.call(type.prototype, value.prototype as object)),
    () => `subtypeOf(${nameOf(type)})`,
  );
}

/** A bound subclass has no `prototype` of its own, but `instanceof` still knows it. */
function isClassOrBound(value: unknown): boolean {
  return typeof value === 'function' && (hasPrototype(value) || hasPrototype(Object.getPrototypeOf(value)));
}
