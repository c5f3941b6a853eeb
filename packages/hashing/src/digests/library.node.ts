// The digests for Node, whose build takes this file in place of library.ts.
import { createHash, createHmac, hash } from 'node:crypto';
import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import type { Digest } from './digest';

/** Node refuses 2 GiB or more in one call. */
const MAX_PIECE = 0x40000000;

// Results are asked for as 'binary' (Latin-1) strings, which Node makes faster than Buffers.
function digestOf(algorithm: string, byteLength: number): Digest {
  function open(key?: Uint8Array): ByteStream {
    const state = key ? createHmac(algorithm, key) : createHash(algorithm);
    return {
      update(bytes: Uint8Array): void {
        for (let at = 0; at < bytes.length; at += MAX_PIECE) state.update(bytes.subarray(at, at + MAX_PIECE));
      },
      finish: (): HashCode => HashCode.ofLatin1(state.digest('binary')),
    };
  }
  return {
    backend: 'native',
    byteLength,
    open,
    hash(bytes: Uint8Array, key?: Uint8Array): HashCode {
      if (!key && bytes.length <= MAX_PIECE) return HashCode.ofLatin1(hash(algorithm, bytes, 'binary'));
      const stream = open(key);
      stream.update(bytes);
      return stream.finish();
    },
  };
}

export const MD5: Digest = /* @__PURE__ */ digestOf('md5', 16);
export const SHA1: Digest = /* @__PURE__ */ digestOf('sha1', 20);
export const SHA256: Digest = /* @__PURE__ */ digestOf('sha256', 32);
export const SHA384: Digest = /* @__PURE__ */ digestOf('sha384', 48);
export const SHA512: Digest = /* @__PURE__ */ digestOf('sha512', 64);
