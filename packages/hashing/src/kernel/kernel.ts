import type { HashCode } from '../core/hash-code';

/** Four int32 words. Each algorithm says what they mean to it. */
export type Seed = readonly [number, number, number, number];

/** One hash in progress. It reads its input from the kernel's window, and may overwrite the window. */
export interface Run {
  /** Takes the first `length` bytes of the window, a multiple of `STRIDE`. More input is sure to follow. */
  absorb(length: number): void;
  /** Takes the last `length` bytes of `total`: all of them, or else at least `RESERVE`. */
  finish(length: number, total: number): HashCode;
}

/** An algorithm, ready to run. Its window is shared by all its runs, and keeps nothing between calls. */
export interface Kernel {
  readonly backend: 'wasm' | 'js';
  readonly window: Uint8Array;
  /** Hashes an input that is whole in the window. */
  hash(length: number, seed: Seed): HashCode;
  start(seed: Seed): Run;
}

/** A module compiled from assembly/: in base64, or in the build for workerd, as imported from its `.wasm` file. */
export type WasmSource = string | WebAssembly.Module;

/** An algorithm in its two forms. */
export interface Algorithm {
  readonly name: string;
  readonly byteLength: 4 | 8 | 16;
  readonly wasm: WasmSource;
  readonly PlainRun: new (seed: Seed) => Run;
  /** Set on first use. */
  kernel?: Kernel;
}
