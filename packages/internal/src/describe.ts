const MAX_LENGTH = 48;
const MAX_KEYS = 4;

/** The name of an object's class, or `undefined` for a plain object. Ours go by their tags, which no minifier changes. */
export function classOf(value: object): string | undefined {
  const type = (Object.getPrototypeOf(value) as { constructor?: { name?: unknown } } | null)?.constructor;
  const name = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] ?? type?.name;
  return typeof name === 'string' && name !== 'Object' ? name : undefined;
}

/** Names a value's type and nothing of its contents, for messages about key material. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  const name = classOf(value);
  return name ? `an instance of ${name}` : 'a plain object';
}

/**
 * Shows a value in a message, cut short and on one line. A plain object shows only its keys, since options given in
 * the wrong place may hold a password.
 */
export function describe(value: unknown): string {
  if (typeof value === 'string') return shorten(value, JSON.stringify);
  if (typeof value === 'bigint') return `${shorten(String(value))}n`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const type = describeType(value);
  if (type !== 'a plain object') return shorten(type);
  const keys = Object.keys(value as object);
  const shown = keys.slice(0, MAX_KEYS).join(', ') + (keys.length > MAX_KEYS ? ', ...' : '');
  return keys.length > 0 ? `{ ${shorten(shown)} }` : '{}';
}

/** The start of `text`, with its control characters escaped. */
export function shorten(text: string, quote: (text: string) => string = String, most = MAX_LENGTH): string {
  const shown = quote(text.slice(0, most)).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeCodePoint);
  return text.length > most ? `${shown}...` : shown;
}

function escapeCodePoint(char: string): string {
  return `\\u{${(char.codePointAt(0) as number).toString(16)}}`;
}
