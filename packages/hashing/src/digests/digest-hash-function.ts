import { HASHED_AS } from '@psidium/internal';
import { AbstractHashFunction } from '../core/abstract-hash-function';
import { isUsualUtf8, type Charset } from '../core/charset';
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

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return [this.name];
  }

  override hashString(text: string, charset: Charset = 'utf-8'): HashCode {
    const code = isUsualUtf8(charset) && typeof text === 'string' ? this.digest.hashText?.(text) : undefined;
    return code ?? super.hashString(text, charset);
  }

  hashPrefix(bytes: Uint8Array, length: number): HashCode {
    return this.digest.hash(length === bytes.length ? bytes : bytes.subarray(0, length));
  }

  openStream(): ByteStream {
    return this.digest.open();
  }
}
