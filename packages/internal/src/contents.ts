// Comparing and hashing by contents.
import { isDate } from './dates';
import { areEqual, isValueObject } from './equality';
import { invalidValue, limitExceeded } from './errors';
import { hashOf, hashOfItem } from './hash-of';
import { Kind, mix, startHash } from './mix';

/** Bounds the recursion. */
const MAX_DEPTH = 256;

type Fields = Readonly<Record<string, unknown>>;

/** The arrays and plain objects that a walk is inside, innermost first. */
interface Path {
  readonly holder: object;
  readonly outer: Path | undefined;
  readonly depth: number;
}

function enter(holder: object, outer: Path | undefined): Path {
  for (let at = outer; at; at = at.outer) {
    if (at.holder === holder) {
      throw invalidValue(
        'a key that holds itself cannot be compared by its contents; use byKey to pick a part of it',
      );
    }
  }
  if (outer?.depth === MAX_DEPTH) throw limitExceeded(`a key must be nested at most ${MAX_DEPTH} deep`);
  return { holder, outer, depth: (outer?.depth ?? 0) + 1 };
}

/** Of any realm, or with no prototype. */
function isRecord(value: object): value is Fields {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !isValueObject(value);
}

function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const tag = tagOf(value);
  return tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer'
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

export function hashOfContents(value: unknown, outer?: Path): number {
  if (typeof value !== 'object' || value === null) return hashOf(value);
  if (Array.isArray(value)) return hashOfArray(value, outer);
  if (isRecord(value)) {
    const path = enter(value, outer);
    const start = startHash(Kind.record);
    // A sum, so that the order of the fields does not count.
    let sum = start;
    for (const name of Object.keys(value)) {
      sum = (sum + mix(mix(start, hashOf(name)), hashOfContents(value[name], path))) | 0;
    }
    return sum;
  }
  const bytes = bytesOf(value);
  return bytes
    ? bytes.reduce((hash, byte) => mix(hash, byte), startHash(Kind.bytes, bytes.length))
    : hashOfItem(value);
}

export function hashOfArray(items: readonly unknown[], outer?: Path): number {
  let hash = startHash(Kind.list, items.length);
  // Most keys are flat, and need no path.
  let path: Path | undefined;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    hash = mix(
      hash,
      typeof item === 'object' ? hashOfContents(item, (path ??= enter(items, outer))) : hashOf(item),
    );
  }
  return hash;
}

export function areSameContents(a: unknown, b: unknown, outer?: Path): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    let path: Path | undefined;
    for (let at = 0; at < a.length; at++) {
      if (a[at] !== b[at] && !areSameContents(a[at], b[at], (path ??= enter(a, outer)))) return false;
    }
    return true;
  }
  if (isRecord(a) && isRecord(b)) {
    const path = enter(a, outer);
    const names = Object.keys(a);
    if (names.length !== Object.keys(b).length) return false;
    return names.every((name) => Object.hasOwn(b, name) && areSameContents(a[name], b[name], path));
  }
  if (isDate(a) && isDate(b)) return Object.is(a.getTime(), b.getTime());
  const [left, right] = [bytesOf(a), bytesOf(b)];
  if (!left || !right) return areEqual(a, b);
  return (
    tagOf(a) === tagOf(b) && left.length === right.length && left.every((byte, at) => byte === right[at])
  );
}
