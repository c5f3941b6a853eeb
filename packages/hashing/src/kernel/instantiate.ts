import type { WasmSource } from './kernel';

function compile(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
}

/** The exports of a module, or `undefined` where the runtime will not run it. */
export function instantiate(source: WasmSource): WebAssembly.Exports | undefined {
  try {
    return { ...new WebAssembly.Instance(typeof source === 'string' ? compile(source) : source).exports };
  } catch {
    // A content security policy, --jitless, no SIMD, no address space, a bundler that gave a `.wasm` file's URL or
    // bytes: each throws something else.
    return undefined;
  }
}
