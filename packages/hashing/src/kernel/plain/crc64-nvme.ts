import { HashCode } from '../../core/hash-code';
import type { Run } from '../kernel';
import { read32, read8 } from './window';

const POLYNOMIAL_HIGH = 0x9a6c9329;
const POLYNOMIAL_LOW = 0xac4bc9b5;

let sharedTables: Int32Array | undefined;

/** Four tables of 256 longs, each low half first: table n holds the CRC of a byte followed by n zeros. */
function makeTables(): Int32Array {
  const tables = new Int32Array(4 * 512);
  for (let byte = 0; byte < 256; byte++) {
    for (let table = 0, low = byte, high = 0; table < 4; table++) {
      for (let bit = 0; bit < 8; bit++) {
        const mask = -(low & 1);
        low = ((low >>> 1) | (high << 31)) ^ (POLYNOMIAL_LOW & mask);
        high = (high >>> 1) ^ (POLYNOMIAL_HIGH & mask);
      }
      tables[table * 512 + byte * 2] = low;
      tables[table * 512 + byte * 2 + 1] = high;
    }
  }
  return tables;
}

/** One half of the CRC of four bytes: the low one for a `half` of 0, and the high one for 1. */
function lookUpWord(tables: Int32Array, half: number, word: number): number {
  return (
    (tables[half + 1536 + (word & 0xff) * 2] as number) ^
    (tables[half + 1024 + ((word >>> 8) & 0xff) * 2] as number) ^
    (tables[half + 512 + ((word >>> 16) & 0xff) * 2] as number) ^
    (tables[half + (word >>> 24) * 2] as number)
  );
}

/** CRC-64/NVME, four bytes a step. */
export class Crc64NvmeRun implements Run {
  private low = -1;
  private high = -1;

  absorb(length: number): void {
    const tables = (sharedTables ??= makeTables());
    let { low, high } = this;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      const word = low ^ read32(at);
      low = high ^ lookUpWord(tables, 0, word);
      high = lookUpWord(tables, 1, word);
    }
    for (; at < length; at++) {
      const entry = ((low ^ read8(at)) & 0xff) * 2;
      low = ((low >>> 8) | (high << 24)) ^ (tables[entry] as number);
      high = (high >>> 8) ^ (tables[entry + 1] as number);
    }
    this.low = low;
    this.high = high;
  }

  finish(length: number): HashCode {
    this.absorb(length);
    return HashCode.ofWords(8, ~this.low, ~this.high);
  }
}
