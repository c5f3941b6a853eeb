import { checkKeys, checkOptions } from './checks';
import { areEqual } from './equality';
import { invalidType, wrongType } from './errors';

/**
 * A rule for which keys are the same, in place of the default one. `byContents()` and `byKey(fn)` make the usual ones.
 * For another, extend this class or write an object with its two methods. A collection never passes them `null` or
 * `undefined`, each of which matches only itself.
 *
 * @example
 * const sameUser: Equivalence<User> = { equivalent: (a, b) => a.id === b.id, hash: (user) => hashCodeOf(user.id) };
 */
export abstract class Equivalence<in T> {
  /** Whether the two are one key. */
  abstract equivalent(a: T, b: T): boolean;
  /** A number that is the same for equivalent keys, and seldom for others. */
  abstract hash(value: T): number;
}

export interface EquivalenceOptions<T> {
  /** Which keys are the same, such as `byContents()`. By default only objects with `equals` and `hashCode` compare by value. */
  readonly equivalence?: Equivalence<NoInfer<T>> | undefined;
}

/** A set or a map that tells its keys apart by an equivalence has it under this key, where its views and copies find it. */
export const EQUIVALENCE = /* @__PURE__ */ Symbol.for('psidium.equivalence');

export function equivalenceOf<T>(collection: object | undefined): Equivalence<T> | undefined {
  return (collection as { [EQUIVALENCE]?: Equivalence<T> } | undefined)?.[EQUIVALENCE];
}

/** By shape, so that each package takes another's. */
export function isEquivalence(value: unknown): value is Equivalence<never> {
  const { equivalent, hash } = Object(value) as Record<string, unknown>;
  return typeof equivalent === 'function' && typeof hash === 'function';
}

/** Refuses an option that is given and is no equivalence. */
export function checkEquivalence(value: unknown, name = 'equivalence'): void {
  if (value === undefined || isEquivalence(value)) return;
  throw wrongType(name, 'an Equivalence, such as byContents() or byKey(fn)', value);
}

/** Refuses options that are no object, or are a bare equivalence, which would be taken for no options. */
export function checkNotBare(options: unknown, option = 'equivalence'): void {
  checkOptions(options);
  if (isEquivalence(options)) throw invalidType(`options must be { ${option} }, got the equivalence itself`);
}

/** The equivalence of options that may have nothing else. */
export function readEquivalence<T>(options: EquivalenceOptions<T> | undefined): Equivalence<T> | undefined {
  if (options === undefined) return undefined;
  checkNotBare(options);
  checkKeys(options, 'options', ['equivalence']);
  checkEquivalence(options.equivalence);
  return options.equivalence;
}

/** Whether two keys are one, under an equivalence or else by the default rule. */
export function areEquivalent<T>(a: T, b: T, equivalence: Equivalence<T> | undefined): boolean {
  if (!equivalence) return areEqual(a, b);
  if (a === null || a === undefined || b === null || b === undefined) return a === b;
  return a === b || equivalence.equivalent(a, b);
}
