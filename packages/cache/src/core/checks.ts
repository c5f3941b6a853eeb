import { checkIterable, checkPresent, checkType, invalidValue } from '@psidium/internal';

export function checkDuration(duration: number, name: string): void {
  checkType(duration, name, 'number');
  if (!(duration >= 0)) throw invalidValue(`${name} must be 0 or more milliseconds, got ${duration}`);
}

/** A copy of a caller's keys, all checked before any is used. */
export function toKeys<K>(keys: Iterable<K>): K[] {
  checkIterable(keys, 'keys');
  const list = [...keys];
  for (const key of list) checkPresent(key, 'key');
  return list;
}
