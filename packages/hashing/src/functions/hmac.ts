import { invalidValue, type Bytes } from '@psidium/internal';
import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { keyBytes } from '../core/key';
import type { Digest } from '../digests/digest';
import { DigestHashFunction } from '../digests/digest-hash-function';
import { MD5, SHA1, SHA256, SHA512 } from '../digests/library';

function hmac(name: string, digest: Digest, key: string | Bytes): HashFunction {
  // A copy that only these closures hold: the caller may wipe the original, and no logger can reach it.
  const secret = new Uint8Array(keyBytes(key));
  if (secret.length === 0) throw invalidValue('key must not be empty');
  return new DigestHashFunction(name, {
    ...digest,
    hash: (bytes: Uint8Array): HashCode => digest.hash(bytes, secret),
    open: (): ByteStream => digest.open(secret),
  });
}

/**
 * HMAC with MD5.
 *
 * @param key bytes, which are copied, or text as UTF-8; not empty
 * @example
 * hmacMd5(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacMd5(key: string | Bytes): HashFunction {
  return hmac('hmacMd5', MD5, key);
}

/**
 * HMAC with SHA-1.
 *
 * @param key bytes, which are copied, or text as UTF-8; not empty
 * @example
 * hmacSha1(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha1(key: string | Bytes): HashFunction {
  return hmac('hmacSha1', SHA1, key);
}

/**
 * HMAC with SHA-256.
 *
 * @param key bytes, which are copied, or text as UTF-8; not empty
 * @example
 * hmacSha256(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha256(key: string | Bytes): HashFunction {
  return hmac('hmacSha256', SHA256, key);
}

/**
 * HMAC with SHA-512.
 *
 * @param key bytes, which are copied, or text as UTF-8; not empty
 * @example
 * hmacSha512(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha512(key: string | Bytes): HashFunction {
  return hmac('hmacSha512', SHA512, key);
}
