import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { Backend } from '../core/hash-function';

/** A cryptographic hash from a library, or its HMAC under one key. */
export interface Digest {
  readonly backend: Backend;
  readonly byteLength: number;
  hash(bytes: Uint8Array): HashCode;
  /** Hashes the text's UTF-8 as Java writes it, if the library has a shortcut for this text. */
  hashText?(text: string): HashCode | undefined;
  open(): ByteStream;
}
