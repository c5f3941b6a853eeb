import { HashCode } from '../core/hash-code';
import type { Kernel, Run, Seed } from './kernel';
import { RESULT, STATE, STATE_END, WINDOW, WINDOW_SIZE } from './layout';

/** What each algorithm's module exports. A module may ignore trailing arguments. */
interface Exports {
  memory: WebAssembly.Memory;
  hash: (length: number, seed0: number, seed1: number, seed2: number, seed3: number) => void;
  start: (...seed: Seed) => void;
  absorb: (length: number) => void;
  finish: (length: number, total: number) => void;
}

/** One instance serves every hash of its algorithm. A run copies its state in before each step, and out after. */
export class WasmKernel implements Kernel {
  readonly backend = 'wasm';
  readonly window: Uint8Array;
  private readonly byteLength: number;
  private readonly exports: Exports;
  private readonly state: Uint8Array;
  private readonly view: DataView;

  constructor(exports: WebAssembly.Exports, byteLength: number) {
    this.byteLength = byteLength;
    this.exports = exports as unknown as Exports;
    const { buffer } = this.exports.memory;
    this.window = new Uint8Array(buffer, WINDOW, WINDOW_SIZE);
    this.state = new Uint8Array(buffer, STATE, STATE_END - STATE);
    this.view = new DataView(buffer);
  }

  hash(length: number, seed: Seed): HashCode {
    this.exports.hash(length, seed[0], seed[1], seed[2], seed[3]);
    return this.readResult();
  }

  start(seed: Seed): Run {
    const { exports, state } = this;
    exports.start(...seed);
    const saved = state.slice();
    return {
      absorb: (length: number): void => {
        state.set(saved);
        exports.absorb(length);
        saved.set(state);
      },
      finish: (length: number, total: number): HashCode => {
        state.set(saved);
        exports.finish(length, total);
        return this.readResult();
      },
    };
  }

  /** A kernel with a shorter result leaves the rest of the 16 bytes zero. */
  private readResult(): HashCode {
    const { view } = this;
    return HashCode.ofWords(
      this.byteLength,
      view.getInt32(RESULT, true),
      view.getInt32(RESULT + 4, true),
      view.getInt32(RESULT + 8, true),
      view.getInt32(RESULT + 12, true),
    );
  }
}
