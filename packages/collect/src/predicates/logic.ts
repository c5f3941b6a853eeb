import { checkFunction } from '@psidium/internal';
import { toFunctions } from '../core/to-functions';
import { described, nameOf, type Guard, type OneSidedGuard, type Predicate, type Without } from './predicate';

/**
 * The opposite of a predicate. The opposite of a guard takes its type out of a union.
 *
 * @example
 * const results: string[] = ['ok', new Error()].filter(not(instanceOf(Error)));
 */
export function not<T, S extends T>(
  predicate: Guard<T, S>,
): <V extends T>(value: V) => value is Without<V, S>;
export function not<T>(predicate: Predicate<T>): Predicate<T>;
export function not<T>(predicate: Predicate<T>): Predicate<T> {
  checkFunction(predicate, 'predicate');
  return described(
    (value: T) => !predicate(value),
    () => `not(${nameOf(predicate)})`,
  );
}

/**
 * True if each predicate is, and so if there are none. It stops at the first that is false, so a guard in first place
 * narrows the value for the rest. The predicates may also be given as one iterable.
 *
 * @example
 * const names: string[] = ['a', '', null].filter(and(notNull(), (name) => name.length > 0));
 */
export function and<T, A extends T, B extends A>(first: Guard<T, A>, second: Guard<A, B>): Guard<T, B>;
export function and<T, A extends T, B extends A>(
  first: Guard<T, A>,
  second: Guard<A, B>,
  ...rest: Predicate<B>[]
): OneSidedGuard<T, B>;
export function and<T, S extends T>(first: Guard<T, S>, ...rest: Predicate<S>[]): OneSidedGuard<T, S>;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a generic guard is inferred only against a single signature
export function and<T, S extends T>(first: OneSidedGuard<T, S>, ...rest: Predicate<S>[]): OneSidedGuard<T, S>;
export function and<T>(...predicates: Predicate<T>[]): Predicate<T>;
export function and<T>(predicates: Iterable<Predicate<T>>): Predicate<T>;
export function and<T>(...given: (Predicate<T> | Iterable<Predicate<T>>)[]): Predicate<T> {
  const parts = toFunctions(given, 'predicate');
  return described(
    (value: T) => parts.every((part) => part(value)),
    () => `and(${parts.map(nameOf).join(', ')})`,
  );
}

/**
 * True if any predicate is, and so false if there are none. It stops at the first that is true. Guards narrow to the
 * union of their types. The predicates may also be given as one iterable.
 *
 * @example
 * const found: (Date | URL)[] = values.filter(or(instanceOf(Date), instanceOf(URL)));
 */
export function or<T, S extends [T, ...T[]]>(
  ...guards: { [I in keyof S]: Guard<T, S[I]> }
): Guard<T, S[number]>;
export function or<T, S extends [T, ...T[]]>(
  ...guards: { [I in keyof S]: OneSidedGuard<T, S[I]> }
): OneSidedGuard<T, S[number]>;
export function or<T>(...predicates: Predicate<T>[]): Predicate<T>;
export function or<T>(predicates: Iterable<Predicate<T>>): Predicate<T>;
export function or<T>(...given: (Predicate<T> | Iterable<Predicate<T>>)[]): Predicate<T> {
  const parts = toFunctions(given, 'predicate');
  return described(
    (value: T) => parts.some((part) => part(value)),
    () => `or(${parts.map(nameOf).join(', ')})`,
  );
}

/**
 * Tests what a function makes of the value.
 *
 * @example
 * users.filter(compose(equalTo('admin'), (user) => user.role));
 */
export function compose<T, R>(predicate: Predicate<R>, transform: (value: T) => R): Predicate<T> {
  checkFunction(predicate, 'predicate');
  checkFunction(transform, 'transform');
  return described(
    (value: T) => !!(predicate(transform(value)) as unknown),
    () => `compose(${nameOf(predicate)}, ${nameOf(transform)})`,
  );
}
