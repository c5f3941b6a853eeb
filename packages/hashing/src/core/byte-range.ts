import { checkInteger, toBytes, type Bytes } from '@psidium/internal';

/** Views the `length` bytes from `offset`; by default, all the rest. */
export function byteRange(input: Bytes, offset = 0, length?: number): Uint8Array {
  const bytes = toBytes(input, 'bytes');
  if (offset === 0 && length === undefined) return bytes;
  checkInteger(offset, 'offset', 0, bytes.length);
  if (length === undefined) return bytes.subarray(offset);
  checkInteger(length, 'length', 0, bytes.length - offset);
  return bytes.subarray(offset, offset + length);
}
