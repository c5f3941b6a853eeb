import { describe } from './describe';
import { invalidType } from './errors';

/** A function that has a `prototype`, as a class does and an arrow function does not. */
type Constructor = (abstract new () => unknown) & { readonly prototype: object };

/** No getter is run. */
export function hasPrototype(value: unknown): value is Constructor {
  if (typeof value !== 'function') return false;
  const prototype: unknown = Object.getOwnPropertyDescriptor(value, 'prototype')?.value;
  return Object(prototype) === prototype;
}

/** @param isClass for a caller that needs less of a class than its own `prototype` */
export function checkClass(
  value: unknown,
  name: string,
  isClass: (value: unknown) => boolean = hasPrototype,
): asserts value is Constructor {
  if (isClass(value)) return;
  const given = typeof value === 'function' ? `function ${describe(value.name)}` : describe(value);
  throw invalidType(`${name} must be a class, got ${given}`);
}
