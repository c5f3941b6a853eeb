import type { HashFunction } from '../core/hash-function';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { FARM_HASH64_WASM } from '../kernel/modules.generated';
import { FarmHashRun } from '../kernel/plain/farm-hash64';

const FARM_HASH64: Algorithm = {
  name: 'farmHashFingerprint64',
  byteLength: 8,
  wasm: FARM_HASH64_WASM,
  PlainRun: FarmHashRun,
};

const FUNCTION = /* @__PURE__ */ new KernelHashFunction(FARM_HASH64);

/**
 * FarmHash's Fingerprint64. `asLong()` is what BigQuery's `FARM_FINGERPRINT` gives. It streams in constant memory.
 *
 * @example
 * farmHashFingerprint64().hashString('foo').asLong(); // 6150913649986995171n
 */
export function farmHashFingerprint64(): HashFunction {
  return FUNCTION;
}
