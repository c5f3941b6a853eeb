// The digests for every runtime but Node, whose build takes library.node.ts in place of this file.
import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import type { Digest } from './digest';

export interface LibraryDigest extends Digest {
  readonly algorithm: CHash;
}

function streamOf(state: { update(bytes: Uint8Array): unknown; digest(): Uint8Array }): ByteStream {
  return {
    update: (bytes: Uint8Array): void => void state.update(bytes),
    finish: (): HashCode => HashCode.fromBytes(state.digest()),
  };
}

export function digestOf(algorithm: CHash): LibraryDigest {
  return {
    algorithm,
    backend: 'js',
    byteLength: algorithm.outputLen,
    hash: (bytes: Uint8Array): HashCode => HashCode.fromBytes(algorithm(bytes)),
    open: (): ByteStream => streamOf(algorithm.create()),
  };
}

/** Only closures hold the key, so that no logger can reach it. */
export function hmacOf({ algorithm, backend, byteLength }: LibraryDigest, key: Uint8Array): Digest {
  return {
    backend,
    byteLength,
    hash: (bytes: Uint8Array): HashCode => HashCode.fromBytes(hmac(algorithm, key, bytes)),
    open: (): ByteStream => streamOf(hmac.create(algorithm, key)),
  };
}

export const MD5: LibraryDigest = /* @__PURE__ */ digestOf(md5);
export const SHA1: LibraryDigest = /* @__PURE__ */ digestOf(sha1);
export const SHA224: LibraryDigest = /* @__PURE__ */ digestOf(sha224);
export const SHA256: LibraryDigest = /* @__PURE__ */ digestOf(sha256);
export const SHA384: LibraryDigest = /* @__PURE__ */ digestOf(sha384);
export const SHA512: LibraryDigest = /* @__PURE__ */ digestOf(sha512);
export const SHA512_224: LibraryDigest = /* @__PURE__ */ digestOf(sha512_224);
export const SHA512_256: LibraryDigest = /* @__PURE__ */ digestOf(sha512_256);
