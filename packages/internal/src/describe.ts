const MAX_LENGTH = 48;

/** Names a value's type and nothing of its contents, for messages about key material. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** Shows a value in a message: cut short, on one line, and without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'object' || typeof value === 'function' || typeof value === 'symbol') {
    return describeType(value);
  }
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives reach here
  const text = String(value);
  const shown = text.slice(0, MAX_LENGTH);
  const cut = text.length > MAX_LENGTH ? '...' : '';
  if (typeof value !== 'string') return shown + cut + (typeof value === 'bigint' ? 'n' : '');
  return JSON.stringify(shown).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeCodePoint) + cut;
}

function escapeCodePoint(char: string): string {
  return `\\u{${(char.codePointAt(0) as number).toString(16)}}`;
}
