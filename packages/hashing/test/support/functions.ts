import { seededBytes } from '../../../../scripts/seeded';
import * as hashing from '../../src';

/** Whether this run has neither WebAssembly nor node:crypto. */
export const PLAIN = process.env.PSIDIUM_TEST_PATH === 'plain';

/** The functions that have a kernel of our own. */
export const KERNELS = {
  murmur3_128: hashing.murmur3_128(),
  sipHash24: hashing.sipHash24(),
  farmHashFingerprint64: hashing.farmHashFingerprint64(),
  fingerprint2011: hashing.fingerprint2011(),
  crc32: hashing.crc32(),
  crc32c: hashing.crc32c(),
  adler32: hashing.adler32(),
  crc64Nvme: hashing.crc64Nvme(),
  xxHash32: hashing.xxHash32(),
  xxh3_128: hashing.xxh3_128(),
  xxHash64: hashing.xxHash64(),
  xxh3_64: hashing.xxh3_64(),
};

/** The keys are those in FunctionQuestions.java. */
export const DIGESTS = {
  md5: hashing.md5(),
  sha1: hashing.sha1(),
  sha256: hashing.sha256(),
  sha384: hashing.sha384(),
  sha512: hashing.sha512(),
  hmacMd5: hashing.hmacMd5('clé'),
  hmacSha1: hashing.hmacSha1(seededBytes(200)),
  hmacSha256: hashing.hmacSha256(Buffer.from('clé')),
  hmacSha512: hashing.hmacSha512(seededBytes(200)),
};

export const FUNCTIONS = {
  murmur3_32_fixed: hashing.murmur3_32_fixed(),
  murmur3_32: hashing.murmur3_32(),
  ...KERNELS,
  ...DIGESTS,
  concatenating: hashing.concatenating([hashing.crc32(), hashing.md5(), hashing.sipHash24()]),
};

/** Hashes bytes through a hasher, in pieces whose sizes cycle through `sizes`. */
export function hashInPieces(fn, bytes, sizes) {
  const hasher = fn.newHasher();
  for (let at = 0, piece = 0; at < bytes.length; at += sizes[piece++ % sizes.length]) {
    hasher.putBytes(bytes.subarray(at, at + sizes[piece % sizes.length]));
  }
  return hasher.hash();
}
