import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { Backend } from '../core/hash-function';

/** A cryptographic hash from a library. With a key, it is that hash's HMAC. */
export interface Digest {
  readonly backend: Backend;
  readonly byteLength: number;
  hash(bytes: Uint8Array, key?: Uint8Array): HashCode;
  open(key?: Uint8Array): ByteStream;
}
