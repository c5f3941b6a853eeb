// A reflected 32-bit CRC. It has eight tables of 256 words: table n holds the CRC of a byte followed by n zeros.
import { RESULT, STATE } from '../../src/kernel/layout';
import { read32, read8 } from './memory';
import { reduce, RESIDUE, residueSize, TABLES } from './sparse';

/** The bytes that one power of x stands for. Fewer leave less residue, but load from stores that are still in flight. */
const SCALE = 2;

function lookUp(table: i32, byte: u32): u32 {
  return load<u32>((byte << 2) + table * 1024, TABLES);
}

function lookUpWord(lastTable: i32, word: u32): u32 {
  return (
    inline.always(lookUp(lastTable + 3, word & 0xff) ^ lookUp(lastTable + 2, (word >> 8) & 0xff)) ^
    inline.always(lookUp(lastTable + 1, (word >> 16) & 0xff) ^ lookUp(lastTable, word >> 24))
  );
}

export function fillTables(polynomial: u32): void {
  for (let byte = 0; byte < 256; byte++) {
    let crc: u32 = byte;
    for (let table = 0; table < 8; table++) {
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? polynomial : 0);
      store<u32>(byte * 4 + table * 1024, crc, TABLES);
    }
  }
}

/** Continues a CRC over part of the window, eight bytes a step. */
function byTables(crc: u32, at: i32, end: i32): u32 {
  for (; at + 8 <= end; at += 8) {
    crc = inline.always(lookUpWord(0, read32(at + 4)) ^ lookUpWord(4, crc ^ read32(at)));
  }
  for (; at < end; at++) crc = (crc >> 8) ^ lookUp(0, (crc ^ read8(at)) & 0xff);
  return crc;
}

/**
 * Continues the CRC over the window, which it overwrites. The gaps are the multiple's degree less each of its
 * other exponents, widest first, so `degree` is also the gap of the constant term. A `gap5` of 0 is no term.
 */
export function absorbSparse(length: i32, degree: i32, gap2: i32, gap3: i32, gap4: i32, gap5: i32): void {
  let crc = load<u32>(STATE);
  const at = reduce(
    length,
    crc,
    degree * SCALE,
    gap2 * SCALE,
    gap3 * SCALE,
    gap4 * SCALE,
    gap5 * SCALE,
    0,
    0,
    0,
  );
  if (at > 0) crc = byTables(0, RESIDUE, RESIDUE + residueSize(degree * SCALE));
  store<u32>(STATE, byTables(crc, at, length));
}

export function start(): void {
  store<u32>(STATE, 0xffffffff);
}

export function writeResult(): void {
  store<u32>(RESULT, ~load<u32>(STATE));
}
