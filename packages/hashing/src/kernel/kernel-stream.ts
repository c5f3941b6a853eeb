import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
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
      filled += piece.length;
      const ready = (filled - RESERVE) & -STRIDE;
      if (ready > 0) {
        this.run.absorb(ready);
        window.copyWithin(0, ready, filled);
        filled -= ready;
      }
    }
    this.pending.set(window.subarray(0, filled));
    this.pendingLength = filled;
    this.total += length;
  }

  finish(): HashCode {
    this.window.set(this.pending);
    return this.run.finish(this.pendingLength, this.total);
  }
}
