import type { HashCode } from '../core/hash-code';
import { instantiate } from './instantiate';
import type { Algorithm, Kernel, Run, Seed } from './kernel';
import { windowBytes } from './plain/window';
import { WasmKernel } from './wasm-kernel';

/** The algorithm in WebAssembly where the runtime will compile it, and in plain TypeScript elsewhere. */
export function loadKernel(algorithm: Algorithm): Kernel {
  const exports = instantiate(algorithm.wasm);
  if (exports) return new WasmKernel(exports, algorithm.byteLength);
  return {
    backend: 'js',
    window: windowBytes,
    hash: (length: number, seed: Seed): HashCode => new algorithm.PlainRun(seed).finish(length, length),
    start: (seed: Seed): Run => new algorithm.PlainRun(seed),
  };
}
