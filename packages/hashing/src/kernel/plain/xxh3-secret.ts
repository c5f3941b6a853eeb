import { U64, type ReadonlyU64 } from '../../core/u64';

/** XXH3's default secret, four bytes to a number, in the order that its specification lists them. */
const DEFAULT_WORDS = [
  0xb8fe6c39, 0x23a44bbe, 0x7c01812c, 0xf721ad1c, 0xded46de9, 0x839097db, 0x7240a4a4, 0xb7b3671f, 0xcb79e64e,
  0xccc0e578, 0x825ad07d, 0xccff7221, 0xb8084674, 0xf743248e, 0xe03590e6, 0x813a264c, 0x3c2852bb, 0x91c300cb,
  0x88d0658b, 0x1b532ea3, 0x71644897, 0xa20df94e, 0x3819ef46, 0xa9deacd8, 0xa8fa763f, 0xe39c343f, 0xf9dcbbc7,
  0xc70b4f1d, 0x8a51e04b, 0xcdb45931, 0xc89f7ec9, 0xd9787364, 0xeac5ac83, 0x34d3ebc3, 0xc581a0ff, 0xfa1363eb,
  0x170ddd51, 0xb7f0da49, 0xd3165526, 0x29d4689e, 0x2b16be58, 0x7d47a1fc, 0x8ff8b8d1, 0x7ad031ce, 0x45cb3a8f,
  0x95160428, 0xafd7fbca, 0xbb4b407e,
];

let defaultSecret: DataView | undefined;

/** Input of up to 240 bytes is keyed by this secret, whatever the seed. */
export function getDefaultSecret(): DataView {
  if (!defaultSecret) {
    defaultSecret = new DataView(new ArrayBuffer(DEFAULT_WORDS.length * 4));
    for (const [index, word] of DEFAULT_WORDS.entries()) defaultSecret.setUint32(index * 4, word);
  }
  return defaultSecret;
}

/** Longer input is keyed by a secret with the seed added to its even words and taken from its odd ones. */
export function deriveSecret(seed: ReadonlyU64): DataView {
  const base = getDefaultSecret();
  if ((seed.low | seed.high) === 0) return base;
  const secret = new DataView(new ArrayBuffer(base.byteLength));
  for (let at = 0; at < base.byteLength; at += 8) {
    const word = at & 8 ? key64(base, at).subtract(seed) : key64(base, at).add(seed);
    secret.setInt32(at, word.low, true);
    secret.setInt32(at + 4, word.high, true);
  }
  return secret;
}

export function key64(secret: DataView, at: number): U64 {
  return new U64(secret.getInt32(at + 4, true), secret.getInt32(at, true));
}
