import type { HashCode } from '../core/hash-code';
import type { Algorithm, Kernel, Run, Seed } from './kernel';
import { windowBytes } from './plain/window';
import { WasmKernel } from './wasm-kernel';

/** The algorithm in WebAssembly where the runtime will compile it, and in plain TypeScript elsewhere. */
export function loadKernel(algorithm: Algorithm): Kernel {
  try {
    return new WasmKernel(algorithm);
  } catch {
    // A content security policy, workerd, --jitless, no SIMD, no address space: each throws something else.
    return {
      backend: 'js',
      window: windowBytes,
      hash: (length: number, seed: Seed): HashCode => new algorithm.PlainRun(seed).finish(length, length),
      start: (seed: Seed): Run => new algorithm.PlainRun(seed),
    };
  }
}
