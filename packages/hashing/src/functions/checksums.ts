import type { HashFunction } from '../core/hash-function';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { ADLER32_WASM, CRC32_WASM, CRC32C_WASM, CRC64_NVME_WASM } from '../kernel/modules.generated';
import { Adler32Run } from '../kernel/plain/adler32';
import { CrcRun } from '../kernel/plain/crc';
import { Crc64NvmeRun } from '../kernel/plain/crc64-nvme';

const CRC32: Algorithm = { name: 'crc32', byteLength: 4, wasm: CRC32_WASM, PlainRun: CrcRun };
const CRC32C: Algorithm = { name: 'crc32c', byteLength: 4, wasm: CRC32C_WASM, PlainRun: CrcRun };
const ADLER32: Algorithm = { name: 'adler32', byteLength: 4, wasm: ADLER32_WASM, PlainRun: Adler32Run };
const CRC64_NVME: Algorithm = {
  name: 'crc64Nvme',
  byteLength: 8,
  wasm: CRC64_NVME_WASM,
  PlainRun: Crc64NvmeRun,
};

function crcOf(algorithm: Algorithm, polynomial: number): HashFunction {
  return new KernelHashFunction(algorithm, [polynomial | 0, 0, 0, 0]);
}

const CRC32_FUNCTION = /* @__PURE__ */ crcOf(CRC32, 0xedb88320);
const CRC32C_FUNCTION = /* @__PURE__ */ crcOf(CRC32C, 0x82f63b78);
const ADLER32_FUNCTION = /* @__PURE__ */ new KernelHashFunction(ADLER32);
const CRC64_NVME_FUNCTION = /* @__PURE__ */ new KernelHashFunction(CRC64_NVME);

/**
 * CRC-32, as in zip, gzip and PNG. Other tools print `asUint32()`; `toString()` has the same bytes reversed.
 *
 * @example
 * crc32().hashString('123456789').asUint32(); // 0xcbf43926
 */
export function crc32(): HashFunction {
  return CRC32_FUNCTION;
}

/**
 * CRC-32C (Castagnoli), as in iSCSI and Kafka's record batches.
 *
 * @example
 * crc32c().hashString('123456789').asUint32(); // 0xe3069283
 */
export function crc32c(): HashFunction {
  return CRC32C_FUNCTION;
}

/**
 * CRC-64/NVME, the default checksum of Amazon S3, whose header holds `reversed().toBase64()`.
 *
 * @example
 * crc64Nvme().hashString('123456789').asUint64(); // 0xae8b14860a799888n
 */
export function crc64Nvme(): HashFunction {
  return CRC64_NVME_FUNCTION;
}

/**
 * Adler-32, as in zlib.
 *
 * @example
 * adler32().hashString('Wikipedia').asUint32(); // 0x11e60398
 */
export function adler32(): HashFunction {
  return ADLER32_FUNCTION;
}
