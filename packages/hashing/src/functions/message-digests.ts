import type { HashFunction } from '../core/hash-function';
import { DigestHashFunction } from '../digests/digest-hash-function';
import { MD5, SHA1, SHA256, SHA384, SHA512 } from '../digests/library';

/**
 * MD5, for matching values that already exist. Collisions can be made at will.
 *
 * @example
 * md5().hashString('abc').toString(); // '90015098…'
 */
export function md5(): HashFunction {
  return new DigestHashFunction('md5', MD5);
}

/**
 * SHA-1, for matching values that already exist. Collisions can be made.
 *
 * @example
 * sha1().hashString('abc').toString(); // 'a9993e36…'
 */
export function sha1(): HashFunction {
  return new DigestHashFunction('sha1', SHA1);
}

/**
 * SHA-256.
 *
 * @example
 * sha256().hashString('abc').toString(); // 'ba7816bf…'
 */
export function sha256(): HashFunction {
  return new DigestHashFunction('sha256', SHA256);
}

/**
 * SHA-384.
 *
 * @example
 * sha384().hashString('abc').toString(); // 'cb00753f…'
 */
export function sha384(): HashFunction {
  return new DigestHashFunction('sha384', SHA384);
}

/**
 * SHA-512.
 *
 * @example
 * sha512().hashString('abc').toString(); // 'ddaf35a1…'
 */
export function sha512(): HashFunction {
  return new DigestHashFunction('sha512', SHA512);
}
