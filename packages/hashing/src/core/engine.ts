import type { HashCode } from './hash-code';

/** One hash in progress. It keeps no reference to the bytes that it is given. */
export interface ByteStream {
  update(bytes: Uint8Array): void;
  finish(): HashCode;
}

/** All that an algorithm has to supply. Checks, encoding and buffering are written once, above it. */
export interface Engine {
  /** Hashes the first `length` bytes in one go. */
  hashPrefix(bytes: Uint8Array, length: number): HashCode;
  openStream(): ByteStream;
  toString(): string;
}
