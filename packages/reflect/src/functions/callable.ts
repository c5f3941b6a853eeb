/** A class whose instances are `T`. Its constructor may be abstract or private. */
export interface Class<T = unknown> extends Callable {
  readonly prototype: T;
}

/** Anything whose `typeof` is `'function'`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it is inspected, and called only by Reflect
export type Callable = Function;

export type Key = string | symbol;

/** An own data property. No getter is run. */
export function ownValue(holder: object, key: Key): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** Empty for an anonymous function, and for a class that has put a static member in the place of its name. */
export function nameOf(fn: Callable): string {
  const name = ownValue(fn, 'name');
  return typeof name === 'string' ? name : '';
}

/** The name that the language gives a method with this key. */
export function nameOfKey(key: Key): string {
  return typeof key === 'string' ? key : `[${key.description ?? ''}]`;
}
