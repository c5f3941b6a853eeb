import { checkString, describe, invalidValue } from '@psidium/internal';

/** A value beside the type of its column, as a caller in plain JavaScript may give it. */
export interface TypedValue {
  readonly type: unknown;
  readonly value: unknown;
}

export function isTypedValue(value: unknown): value is TypedValue {
  return typeof value === 'object' && value !== null && 'type' in value && 'value' in value;
}

/** @param known the types other than decimals */
export function refuseType(type: unknown, name: string, known: string): never {
  checkString(type, name);
  throw invalidValue(`${name} must be ${known} or a decimal such as decimal(9,2), got ${describe(type)}`);
}
