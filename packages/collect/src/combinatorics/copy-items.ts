import { checkIterable } from '@psidium/internal';

/** Reads an input once. A string is its code points. */
export function copyItems<T>(items: Iterable<T>, name: string): T[] {
  if (typeof items !== 'string') checkIterable(items, name);
  return [...items];
}
