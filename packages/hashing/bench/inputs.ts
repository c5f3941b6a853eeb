import { seededBytes } from '../../../scripts/seeded';

/** Distinct ASCII keys of 16 characters, each a flat string, as a parser would hand them over. */
export function makeKeys(count: number): string[] {
  const bytes = Buffer.from(seededBytes(count * 12));
  return Array.from({ length: count }, (_, index) =>
    bytes.toString('base64url', index * 12, index * 12 + 12),
  );
}

export const keys = makeKeys(4096);
export const KEYS = { operations: keys.length };

export const bulk = Buffer.from(seededBytes(1 << 20));
export const BULK = { bytes: bulk.length };

/** Flat strings of `length` characters, with every fifth replaced by `accent` if there is one. */
export function makeTexts(count: number, length: number, accent?: string): string[] {
  const all = Buffer.from(seededBytes(count * length)).toString('base64url');
  return Array.from({ length: count }, (_, index) => {
    const text = all.slice(index * length, (index + 1) * length);
    return Buffer.from(accent ? text.replace(/(....)./g, `$1${accent}`) : text).toString();
  });
}
