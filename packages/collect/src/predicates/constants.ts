import { checkCalled } from '@psidium/internal';
import { described, type Predicate } from './predicate';

/**
 * True of everything.
 *
 * @example
 * users.filter(onlyAdmins ? isAdmin : alwaysTrue());
 */
export function alwaysTrue(...none: []): Predicate<unknown> {
  checkCalled(none, 'alwaysTrue');
  return described(
    () => true,
    () => 'alwaysTrue()',
  );
}

/**
 * True of nothing.
 *
 * @example
 * const isExempt = options.isExempt ?? alwaysFalse();
 */
export function alwaysFalse(...none: []): Predicate<unknown> {
  checkCalled(none, 'alwaysFalse');
  return described(
    () => false,
    () => 'alwaysFalse()',
  );
}

/**
 * True of `null` and `undefined`.
 *
 * @example
 * [0, null, undefined].filter(isNull()); // [null, undefined]
 */
export function isNull(...none: []): <T>(value: T) => value is T & (null | undefined) {
  checkCalled(none, 'isNull');
  return described(
    <T>(value: T): value is T & (null | undefined) => value === null || value === undefined,
    () => 'isNull()',
  );
}

/**
 * True of all but `null` and `undefined`.
 *
 * @example
 * const numbers: number[] = [0, null, 2].filter(notNull());
 */
export function notNull(...none: []): <T>(value: T) => value is NonNullable<T> {
  checkCalled(none, 'notNull');
  return described(
    <T>(value: T): value is NonNullable<T> => value !== null && value !== undefined,
    () => 'notNull()',
  );
}
