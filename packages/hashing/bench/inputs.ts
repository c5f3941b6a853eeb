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
