import { checkString, describe, invalidSyntax } from '@psidium/internal';

/** The 16 bytes of a UUID in its usual form, in either letter case. */
export function uuidBytesOf(value: unknown, name: string): Uint8Array {
  checkString(value, name);
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) {
    throw invalidSyntax(`${name} must be a UUID of 8-4-4-4-12 hex digits, got ${describe(value)}`);
  }
  const hex = value.replaceAll('-', '');
  return Uint8Array.from({ length: 16 }, (_, at) => parseInt(hex.slice(at * 2, at * 2 + 2), 16));
}
