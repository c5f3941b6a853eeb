import { seededBytes } from '../../../scripts/seeded';

export const COUNT = 4096;
export const INPUTS = { operations: COUNT };

/** Makes each text from 16 seeded bytes, as a flat string, which is how a parser would hand it over. */
export function makeTexts(count: number, make: (bytes: Buffer, index: number) => string): string[] {
  const bytes = Buffer.from(seededBytes(count * 16));
  return Array.from({ length: count }, (_, index) =>
    Buffer.from(make(bytes.subarray(index * 16, index * 16 + 16), index)).toString(),
  );
}

export function ipv4Text(bytes: Buffer): string {
  return bytes.subarray(0, 4).join('.');
}

/** Every other address has all eight groups, and the rest have five around a "::". */
export function ipv6Text(bytes: Buffer, index: number): string {
  const groups = Array.from({ length: 7 }, (_, at) => (bytes.readUInt16BE(at * 2) || 1).toString(16));
  return index % 2 === 0
    ? `2a00:${groups.join(':')}`
    : `2a00:${groups.slice(0, 2).join(':')}::${groups.slice(2, 4).join(':')}`;
}
