import type { Bytes } from '@psidium/internal';
import { asNodeSends, keyBytes } from '../core/key';

const SLOTS = 16384;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** CRC-16/XMODEM. Its polynomial, x^16 + x^12 + x^5 + 1, is sparse enough to take a byte a step without a table. */
function crc16(bytes: Uint8Array, start: number, end: number): number {
  let crc = 0;
  for (let at = start; at < end; at++) {
    const top = (crc >> 8) ^ (bytes[at] as number);
    const quotient = top ^ (top >> 4);
    crc = ((crc << 8) ^ (quotient << 12) ^ (quotient << 5) ^ quotient) & 0xffff;
  }
  return crc;
}

/**
 * The Redis Cluster slot of a key, from 0 to 16,383. If there is anything between its first `{` and the next `}`, only
 * that is hashed, so keys with the same hash tag share a slot.
 *
 * @example
 * redisSlot('foo'); // 12182
 * redisSlot('{foo}.bar'); // 12182
 */
export function redisSlot(key: string | Bytes): number {
  const bytes = keyBytes(asNodeSends(key));
  const tagStart = bytes.indexOf(OPEN_BRACE) + 1;
  const tagEnd = tagStart > 0 ? bytes.indexOf(CLOSE_BRACE, tagStart) : -1;
  return (tagEnd > tagStart ? crc16(bytes, tagStart, tagEnd) : crc16(bytes, 0, bytes.length)) % SLOTS;
}
