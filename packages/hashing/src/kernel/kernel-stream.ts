import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import { fillWithUtf8 } from '../core/utf8';
import type { Kernel, Run, Seed } from './kernel';
import { RESERVE, STRIDE, WINDOW_SIZE } from './layout';

/** Feeds input of any length through a kernel's window, and keeps between calls what is not yet absorbed. */
export class KernelStream implements ByteStream {
  private readonly window: Uint8Array;
  private readonly run: Run;
  private readonly pending = new Uint8Array(STRIDE + RESERVE);
  private pendingLength = 0;
  private total = 0;

  constructor(kernel: Kernel, seed: Seed) {
    this.window = kernel.window;
    this.run = kernel.start(seed);
  }

  update(bytes: Uint8Array): void {
    const { window } = this;
    const { buffer, byteOffset, length } = bytes;
    window.set(this.pending);
    let filled = this.pendingLength;
    for (let at = 0; at < length;) {
      // A quarter of the time of a Buffer's subarray.
      const piece = new Uint8Array(buffer, byteOffset + at, Math.min(length - at, WINDOW_SIZE - filled));
      window.set(piece, filled);
      at += piece.length;
      filled = this.absorbReady(filled + piece.length);
    }
    this.keep(filled);
    this.total += length;
  }

  /** Encodes straight into the window. */
  updateWithUtf8(text: string): void {
    this.window.set(this.pending);
    let filled = this.pendingLength;
    for (let at = 0; at < text.length;) {
      const { read, written } = fillWithUtf8(text, at, this.window.subarray(filled, WINDOW_SIZE));
      at += read;
      this.total += written;
      filled = this.absorbReady(filled + written);
    }
    this.keep(filled);
  }

  finish(): HashCode {
    this.window.set(this.pending);
    return this.run.finish(this.pendingLength, this.total);
  }

  /** Absorbs what it can of the window's first `filled` bytes. Moves the rest to the front, and returns how many. */
  private absorbReady(filled: number): number {
    const ready = (filled - RESERVE) & -STRIDE;
    if (ready <= 0) return filled;
    this.run.absorb(ready);
    this.window.copyWithin(0, ready, filled);
    return filled - ready;
  }

  private keep(filled: number): void {
    this.pending.set(this.window.subarray(0, filled));
    this.pendingLength = filled;
  }
}
