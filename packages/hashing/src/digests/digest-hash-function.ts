import { AbstractHashFunction } from '../core/abstract-hash-function';
import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { Backend } from '../core/hash-function';
import type { Digest } from './digest';

/** A hash function that runs on a library's {@link Digest}. */
export class DigestHashFunction extends AbstractHashFunction {
  private readonly name: string;
  private readonly digest: Digest;

  constructor(name: string, digest: Digest) {
    super();
    this.name = name;
    this.digest = digest;
  }

  get backend(): Backend {
    return this.digest.backend;
  }

  bits(): number {
    return this.digest.byteLength * 8;
  }

  toString(): string {
    return `${this.name}()`;
  }

  hashPrefix(bytes: Uint8Array, length: number): HashCode {
    return this.digest.hash(bytes.subarray(0, length));
  }

  openStream(): ByteStream {
    return this.digest.open();
  }
}
