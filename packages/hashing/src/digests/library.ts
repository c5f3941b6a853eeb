// The digests for every runtime but Node, whose build takes library.node.ts in place of this file.
import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';
import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import type { Digest } from './digest';

function digestOf(algorithm: CHash): Digest {
  return {
    backend: 'js',
    byteLength: algorithm.outputLen,
    hash: (bytes: Uint8Array, key?: Uint8Array): HashCode =>
      HashCode.fromBytes(key ? hmac(algorithm, key, bytes) : algorithm(bytes)),
    open(key?: Uint8Array): ByteStream {
      const state = key ? hmac.create(algorithm, key) : algorithm.create();
      return {
        update: (bytes: Uint8Array): void => void state.update(bytes),
        finish: (): HashCode => HashCode.fromBytes(state.digest()),
      };
    },
  };
}

export const MD5: Digest = /* @__PURE__ */ digestOf(md5);
export const SHA1: Digest = /* @__PURE__ */ digestOf(sha1);
export const SHA256: Digest = /* @__PURE__ */ digestOf(sha256);
export const SHA384: Digest = /* @__PURE__ */ digestOf(sha384);
export const SHA512: Digest = /* @__PURE__ */ digestOf(sha512);
