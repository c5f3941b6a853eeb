import type { HashFunction } from '../core/hash-function';
import { DigestHashFunction } from '../digests/digest-hash-function';
import { MD5, SHA1, SHA256, SHA384, SHA512 } from '../digests/library';

const MD5_FUNCTION = /* @__PURE__ */ new DigestHashFunction('md5', MD5);
const SHA1_FUNCTION = /* @__PURE__ */ new DigestHashFunction('sha1', SHA1);
const SHA256_FUNCTION = /* @__PURE__ */ new DigestHashFunction('sha256', SHA256);
const SHA384_FUNCTION = /* @__PURE__ */ new DigestHashFunction('sha384', SHA384);
const SHA512_FUNCTION = /* @__PURE__ */ new DigestHashFunction('sha512', SHA512);

/**
 * MD5, for matching values that already exist. Collisions can be made at will.
 *
 * @example
 * md5().hashString('abc').toString(); // '90015098…'
 */
export function md5(): HashFunction {
  return MD5_FUNCTION;
}

/**
 * SHA-1, for matching values that already exist. Collisions can be made.
 *
 * @example
 * sha1().hashString('abc').toString(); // 'a9993e36…'
 */
export function sha1(): HashFunction {
  return SHA1_FUNCTION;
}

/**
 * SHA-256.
 *
 * @example
 * sha256().hashString('abc').toString(); // 'ba7816bf…'
 */
export function sha256(): HashFunction {
  return SHA256_FUNCTION;
}

/**
 * SHA-384.
 *
 * @example
 * sha384().hashString('abc').toString(); // 'cb00753f…'
 */
export function sha384(): HashFunction {
  return SHA384_FUNCTION;
}

/**
 * SHA-512.
 *
 * @example
 * sha512().hashString('abc').toString(); // 'ddaf35a1…'
 */
export function sha512(): HashFunction {
  return SHA512_FUNCTION;
}
