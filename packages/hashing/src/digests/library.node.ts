// The digests for Node, whose build takes this file in place of library.ts.
import { createHash, createHmac, hash } from 'node:crypto';
import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import { isWellFormed } from '../core/utf8';
import type { Digest } from './digest';
import { ShortHmac } from './short-hmac.node';

/** Node refuses 2 GiB or more in one call. */
const MAX_PIECE = 0x40000000;

/** Node encodes a text all at once, so a longer one is better taken in pieces. */
const MAX_TEXT = 0x10000;

export interface LibraryDigest extends Digest {
  readonly algorithm: string;
  readonly blockLength: number;
}

function streamOf(state: {
  update(bytes: Uint8Array): unknown;
  digest(encoding: 'hex'): string;
}): ByteStream {
  return {
    update(bytes: Uint8Array): void {
      for (let at = 0; at < bytes.length; at += MAX_PIECE) state.update(bytes.subarray(at, at + MAX_PIECE));
    },
    finish: (): HashCode => HashCode.ofHex(state.digest('hex')),
  };
}

function hashThrough(stream: ByteStream, bytes: Uint8Array): HashCode {
  stream.update(bytes);
  return stream.finish();
}

export function digestOf(algorithm: string, byteLength: number, blockLength: number): LibraryDigest {
  const open = (): ByteStream => streamOf(createHash(algorithm));
  return {
    algorithm,
    backend: 'native',
    blockLength,
    byteLength,
    open,
    hash: (bytes: Uint8Array): HashCode =>
      bytes.length <= MAX_PIECE ? HashCode.ofHex(hash(algorithm, bytes)) : hashThrough(open(), bytes),
    hashText: (text: string): HashCode | undefined =>
      text.length <= MAX_TEXT && isWellFormed(text) ? HashCode.ofHex(hash(algorithm, text)) : undefined,
  };
}

/** Only closures hold the key, so that no logger can reach it. */
export function hmacOf(
  { algorithm, backend, blockLength, byteLength }: LibraryDigest,
  key: Uint8Array,
): Digest {
  const short = new ShortHmac(algorithm, blockLength, key);
  const open = (): ByteStream => streamOf(createHmac(algorithm, key));
  return {
    backend,
    byteLength,
    open,
    hash: (bytes: Uint8Array): HashCode => short.ofBytes(bytes) ?? hashThrough(open(), bytes),
    hashText: (text: string): HashCode | undefined => short.ofText(text),
  };
}

export const MD5: LibraryDigest = /* @__PURE__ */ digestOf('md5', 16, 64);
export const SHA1: LibraryDigest = /* @__PURE__ */ digestOf('sha1', 20, 64);
export const SHA224: LibraryDigest = /* @__PURE__ */ digestOf('sha224', 28, 64);
export const SHA256: LibraryDigest = /* @__PURE__ */ digestOf('sha256', 32, 64);
export const SHA384: LibraryDigest = /* @__PURE__ */ digestOf('sha384', 48, 128);
export const SHA512: LibraryDigest = /* @__PURE__ */ digestOf('sha512', 64, 128);
export const SHA512_224: LibraryDigest = /* @__PURE__ */ digestOf('sha512-224', 28, 128);
export const SHA512_256: LibraryDigest = /* @__PURE__ */ digestOf('sha512-256', 32, 128);
