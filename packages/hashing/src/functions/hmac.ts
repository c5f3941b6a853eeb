import { HASHED_AS, hasTag, invalidValue, toBytes, type Bytes } from '@psidium/internal';
import type { HashFunction } from '../core/hash-function';
import { keyBytes } from '../core/key';
import { DigestHashFunction } from '../digests/digest-hash-function';
import { hmacOf, MD5, SHA1, SHA256, SHA512, type LibraryDigest } from '../digests/library';

/** Node's `KeyObject`, described by shape so that these declarations do not need Node's. */
export interface KeyObjectLike {
  readonly type: string;
  export(): unknown;
}

/** Text as UTF-8; bytes, which are copied; or a secret `KeyObject` of Node's. It must not be empty. */
export type HmacKey = string | Bytes | KeyObjectLike;

class Hmac extends DigestHashFunction {
  /** @internal A signature stands for the key, which is never handed out. */
  override [HASHED_AS](): readonly unknown[] {
    return [this.toString(), this.hashString('')];
  }
}

function isKeyObject(key: HmacKey): key is KeyObjectLike {
  return hasTag(key, 'KeyObject');
}

/** The key's bytes in an array of our own, since the caller may wipe the original. */
function copyOfKey(key: HmacKey): Uint8Array {
  if (typeof key === 'string') return keyBytes(key);
  if (!isKeyObject(key)) return new Uint8Array(toBytes(key, 'key', 'a string, bytes or a KeyObject'));
  if (key.type !== 'secret') throw invalidValue(`key must be a secret KeyObject, got a ${key.type} one`);
  return new Uint8Array(key.export() as Uint8Array);
}

function hmac(name: string, digest: LibraryDigest, key: HmacKey): HashFunction {
  const secret = copyOfKey(key);
  if (secret.length === 0) throw invalidValue('key must not be empty');
  return new Hmac(name, hmacOf(digest, secret));
}

/**
 * HMAC with MD5.
 *
 * @example
 * hmacMd5(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacMd5(key: HmacKey): HashFunction {
  return hmac('hmacMd5', MD5, key);
}

/**
 * HMAC with SHA-1.
 *
 * @example
 * hmacSha1(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha1(key: HmacKey): HashFunction {
  return hmac('hmacSha1', SHA1, key);
}

/**
 * HMAC with SHA-256.
 *
 * @example
 * hmacSha256(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha256(key: HmacKey): HashFunction {
  return hmac('hmacSha256', SHA256, key);
}

/**
 * HMAC with SHA-512.
 *
 * @example
 * hmacSha512(secret).hashBytes(body).equals(HashCode.fromString(signature));
 */
export function hmacSha512(key: HmacKey): HashFunction {
  return hmac('hmacSha512', SHA512, key);
}
