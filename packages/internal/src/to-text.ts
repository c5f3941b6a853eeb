/**
 * `String(value)`, or its kind if that throws, as it does for an object with no prototype. The result is a key in a
 * graph's JSON, so it must not change.
 */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    if (typeof value === 'function') return 'a function';
    return Array.isArray(value) ? 'an array' : 'an object';
  }
}
