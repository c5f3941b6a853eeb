// Keys, which may be given as bytes or as text that stands for its UTF-8.
import { toBytes, type Bytes } from '@psidium/internal';
import { MAX_BYTES_PER_UNIT, writeUtf8 } from './charset';
import type { HashCode } from './hash-code';
import type { HashFunction } from './hash-function';

export function keyBytes(key: string | Bytes): Uint8Array {
  if (typeof key !== 'string') return toBytes(key, 'key', 'a string or bytes');
  const bytes = new Uint8Array(key.length * MAX_BYTES_PER_UNIT);
  return bytes.slice(0, writeUtf8(key, bytes, 0));
}

export function hashKey(fn: HashFunction, key: string | Bytes): HashCode {
  return typeof key === 'string' ? fn.hashString(key) : fn.hashBytes(keyBytes(key));
}
