import { U64 } from '../../core/u64';
import { WINDOW_SIZE } from '../layout';

// All plain kernels share one window. Its spare end is room to pad the input's last block.
const buffer = /* @__PURE__ */ (() => new ArrayBuffer(WINDOW_SIZE + 16))();
const view = /* @__PURE__ */ new DataView(buffer);

export const windowBytes = /* @__PURE__ */ new Uint8Array(buffer);

export function read64(at: number): U64 {
  return new U64(read32(at + 4), read32(at));
}

export function read32(at: number): number {
  return view.getInt32(at, true);
}

export function read8(at: number): number {
  return view.getUint8(at);
}

/** Puts 16 zeros after the input, so that a partial last block can be read as whole words. */
export function padWithZeros(length: number): void {
  for (let at = length; at < length + 16; at += 4) view.setInt32(at, 0);
}
