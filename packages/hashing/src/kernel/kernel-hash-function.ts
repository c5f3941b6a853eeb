import { HASHED_AS } from '@psidium/internal';
import { AbstractHashFunction } from '../core/abstract-hash-function';
import { isUsualUtf8, type Charset } from '../core/charset';
import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { Backend } from '../core/hash-function';
import type { Long } from '../core/long';
import { writeUtf8 } from '../core/utf8';
import { fitsWindow } from './fits-window';
import type { Algorithm, Kernel, Seed } from './kernel';
import { KernelStream } from './kernel-stream';
import { WINDOW_SIZE } from './layout';
import { loadKernel } from './load-kernel';

/** Up to this many bytes, a loop copies faster than making a view for `set`. */
const LOOP_COPY_UP_TO = 48;

/** A hash function that runs on a {@link Kernel}. */
export class KernelHashFunction extends AbstractHashFunction {
  /** Out of a logger's reach, because its kernel's window still holds the last input. */
  readonly #algorithm: Algorithm;
  private readonly name: string;
  private readonly seedWords: Seed;
  /** Out of `toEqual`'s reach, because one seed has several spellings. */
  readonly #shownSeed: Long | undefined;

  /** @param shownSeed what `toString` shows as the argument */
  constructor(algorithm: Algorithm, seed: Seed = [0, 0, 0, 0], shownSeed?: Long) {
    super();
    this.#algorithm = algorithm;
    this.name = algorithm.name;
    this.seedWords = seed;
    this.#shownSeed = shownSeed;
  }

  get backend(): Backend {
    return this.kernel().backend;
  }

  bits(): number {
    return this.#algorithm.byteLength * 8;
  }

  toString(): string {
    return `${this.name}(${this.#shownSeed ?? ''})`;
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return [this.name, ...this.seed()];
  }

  override hashString(text: string, charset: Charset = 'utf-8'): HashCode {
    if (!isUsualUtf8(charset) || typeof text !== 'string') return super.hashString(text, charset);
    if (!fitsWindow(text)) return this.hashLargeText(text);
    const kernel = this.kernel();
    return kernel.hash(writeUtf8(text, kernel.window, 0), this.seed());
  }

  hashPrefix(bytes: Uint8Array, length: number): HashCode {
    if (length > WINDOW_SIZE) return this.hashLarge(bytes.subarray(0, length));
    const kernel = this.kernel();
    const { window } = kernel;
    if (length === bytes.length) window.set(bytes);
    else if (length > LOOP_COPY_UP_TO) window.set(bytes.subarray(0, length));
    else for (let index = 0; index < length; index++) window[index] = bytes[index] as number;
    return kernel.hash(length, this.seed());
  }

  openStream(): ByteStream {
    return new KernelStream(this.kernel(), this.seed());
  }

  /** Hashes an input that does not fit in the window. */
  protected hashLarge(bytes: Uint8Array): HashCode {
    const stream = this.openStream();
    stream.update(bytes);
    return stream.finish();
  }

  /** Hashes text whose UTF-8 may not fit in the window. */
  protected hashLargeText(text: string): HashCode {
    const stream = new KernelStream(this.kernel(), this.seed());
    stream.updateWithUtf8(text);
    return stream.finish();
  }

  protected seed(): Seed {
    return this.seedWords;
  }

  protected kernel(): Kernel {
    return (this.#algorithm.kernel ??= loadKernel(this.#algorithm));
  }
}
