import { areEqual } from '@psidium/internal';

/** Whether `value` is an array or a plain object, as the members of most spaces are. */
export function hasParts(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Compares two arrays item by item, two plain objects field by field, and anything else as elements are compared. */
export function haveSameParts(a: unknown, b: unknown): boolean {
  if (!hasParts(a) || !hasParts(b)) return areEqual(a, b);
  const keys = Object.keys(a);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && areEqual(a[key], b[key]));
}
