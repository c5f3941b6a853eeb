// Keys, which may be given as bytes or as text that stands for its UTF-8.
import { toBytes, type Bytes } from '@psidium/internal';
import type { HashCode } from './hash-code';
import type { HashFunction } from './hash-function';
import { MAX_BYTES_PER_UNIT, replaceLoneSurrogates, writeUtf8 } from './utf8';

/** Room to encode a usual key, since allocating more than 64 bytes takes longer than hashing them. */
const scratch = /* @__PURE__ */ new Uint8Array(1024);

/** Bytes as they are, or text in a new array. */
export function keyBytes(key: string | Bytes): Uint8Array {
  if (typeof key !== 'string') return toBytes(key, 'key', 'a string or bytes');
  const room = key.length * MAX_BYTES_PER_UNIT;
  const bytes = room <= scratch.length ? scratch : new Uint8Array(room);
  return bytes.slice(0, writeUtf8(key, bytes, 0));
}

export function hashKey(fn: HashFunction, key: string | Bytes): HashCode {
  return typeof key === 'string' ? fn.hashString(key) : fn.hashBytes(keyBytes(key));
}

/** A key as a client outside Java sends it: a lone surrogate is U+FFFD, and not `?`. */
export function asNodeSends(key: string | Bytes): string | Bytes {
  return typeof key === 'string' ? replaceLoneSurrogates(key) : key;
}
