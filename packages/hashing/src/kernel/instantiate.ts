/** The exports of an embedded module, or `undefined` where the runtime will not run it. */
export function instantiate(base64: string): WebAssembly.Exports | undefined {
  try {
    const binary = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    return { ...new WebAssembly.Instance(new WebAssembly.Module(binary)).exports };
  } catch {
    // A content security policy, workerd, --jitless, no SIMD, no address space: each throws something else.
    return undefined;
  }
}
