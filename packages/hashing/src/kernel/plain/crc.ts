import { HashCode } from '../../core/hash-code';
import type { Run, Seed } from '../kernel';
import { read32, read8 } from './window';

const tablesByPolynomial = /* @__PURE__ */ new Map<number, Int32Array>();

/** Eight tables of 256 words: table n holds the CRC of a byte followed by n zeros. */
function tablesFor(polynomial: number): Int32Array {
  let tables = tablesByPolynomial.get(polynomial);
  if (tables) return tables;
  tables = new Int32Array(8 * 256);
  for (let byte = 0; byte < 256; byte++) {
    for (let table = 0, crc = byte; table < 8; table++) {
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
      tables[table * 256 + byte] = crc;
    }
  }
  tablesByPolynomial.set(polynomial, tables);
  return tables;
}

function lookUpWord(tables: Int32Array, lastTable: number, word: number): number {
  const base = lastTable * 256;
  return (
    (tables[base + 768 + (word & 0xff)] as number) ^
    (tables[base + 512 + ((word >>> 8) & 0xff)] as number) ^
    (tables[base + 256 + ((word >>> 16) & 0xff)] as number) ^
    (tables[base + (word >>> 24)] as number)
  );
}

/** A reflected 32-bit CRC, eight bytes a step. The seed is its polynomial. */
export class CrcRun implements Run {
  private readonly tables: Int32Array;
  private crc = -1;

  constructor(seed: Seed) {
    this.tables = tablesFor(seed[0]);
  }

  absorb(length: number): void {
    const { tables } = this;
    let { crc } = this;
    let at = 0;
    for (; at + 8 <= length; at += 8) {
      crc = lookUpWord(tables, 0, read32(at + 4)) ^ lookUpWord(tables, 4, crc ^ read32(at));
    }
    for (; at < length; at++) crc = (crc >>> 8) ^ (tables[(crc ^ read8(at)) & 0xff] as number);
    this.crc = crc;
  }

  finish(length: number): HashCode {
    this.absorb(length);
    return HashCode.ofWords(4, ~this.crc);
  }
}
