/**
 * An object that compares by value as an element, a key or a node. Equal objects must have equal hash codes, and
 * neither answer may change while a collection holds the object. Immutable.js uses the same protocol.
 */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function isValueObject(value: unknown): value is ValueObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as Partial<ValueObject>).equals === 'function' &&
    typeof (value as Partial<ValueObject>).hashCode === 'function'
  );
}

/** Whether two values are one element: as in a native `Set`, or by `equals` if both are value objects. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return isValueObject(a) ? isValueObject(b) && a.equals(b) : Number.isNaN(a) && Number.isNaN(b);
}
