import { isDate } from './dates';
import { classOf, describe, shorten } from './describe';
import { hasTag } from './has-tag';
import { toText } from './to-text';

const MAX_PARTS = 4;
const MAX_DEPTH = 2;
const MAX_LENGTH = 100;

/**
 * Names an element, a key or a node in a message: by its `toString` if it has a useful one, and otherwise by a short
 * view of its contents, such as `[0, 1]` or `Task { id: 7 }`.
 */
export function describeElement(value: unknown): string {
  return typeof value === 'object' ? shorten(view(value, MAX_DEPTH), String, MAX_LENGTH) : view(value, 0);
}

function view(value: unknown, depth: number): string {
  if (typeof value === 'function') return `function ${describe(value.name)}`;
  if (typeof value === 'symbol') return shorten(String(value));
  if (typeof value !== 'object' || value === null) return describe(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'an invalid date' : value.toISOString();
  if (Array.isArray(value)) return `[${list(value, depth, (item) => view(item, depth - 1))}]`;

  const text = 'toString' in value ? toText(value) : '';
  if (text !== '' && !text.startsWith('[object ')) return shorten(text);
  if (hasTag(value, 'Set') || hasTag(value, 'Map'))
    return `${describe(value)} of size ${(value as Set<unknown>).size}`;
  const fields = list(
    Object.keys(value),
    depth,
    (key) => `${shorten(key)}: ${fieldView(value, key, depth - 1)}`,
  );
  const name = classOf(value);
  return `${name ? `${name} ` : ''}{${fields && ` ${fields} `}}`;
}

function fieldView(holder: object, key: string, depth: number): string {
  const field = Object.getOwnPropertyDescriptor(holder, key);
  return field && 'value' in field ? view(field.value, depth) : '(getter)';
}

function list<T>(parts: readonly T[], depth: number, show: (part: T) => string): string {
  const shown = Array.from(parts.slice(0, depth > 0 ? MAX_PARTS : 0), show);
  if (shown.length < parts.length) shown.push('...');
  return shown.join(', ');
}
