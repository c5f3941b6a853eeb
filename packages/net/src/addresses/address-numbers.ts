// Addresses to and from bytes and big integers, with the checks that the public factories need.
import { describe, invalidValue, toBytes, wrongType, type Bytes, type FreshBytes } from '@psidium/internal';
import { isIPv4, listWords, wordsOfBigInt, wordsOfIPv4, type Words } from './words';

export function wordsOfInteger(value: bigint | number, bits: 32n | 128n): Words {
  const expected = `a bigint or a safe integer of ${bits} unsigned bits`;
  if (typeof value !== 'bigint' && typeof value !== 'number') throw wrongType('value', expected, value);
  const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (!isInteger || value < 0 || value >= 1n << bits) {
    throw invalidValue(`value must be ${expected}, got ${describe(value)}`);
  }
  return wordsOfBigInt(BigInt(value));
}

export function wordsOfBytes(bytes: Bytes): Words {
  const input = toBytes(bytes, 'bytes');
  if (input.length !== 4 && input.length !== 16) {
    throw invalidValue(`bytes must be 4 or 16 bytes, got ${input.length}`);
  }
  const words = wordsOfBigInt(input.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n));
  return input.length === 4 ? wordsOfIPv4(words.word3) : words;
}

export function bytesOfWords(words: Words): FreshBytes {
  const all = listWords(words).flatMap((word) => [word >>> 24, word >>> 16, word >>> 8, word]);
  return new Uint8Array(all.slice(isIPv4(words) ? 12 : 0));
}
