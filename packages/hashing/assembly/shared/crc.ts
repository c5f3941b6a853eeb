// A reflected 32-bit CRC without the carry-less multiply that WebAssembly lacks.
//
// A CRC is the input's remainder by a polynomial, so adding a multiple of that polynomial changes nothing.
// Given a multiple with few terms, each 16 bytes can be cancelled by XORing them into a few places further on.
// That takes only vector loads, and leaves a short residue for the usual tables.
import { RESULT, STATE, WINDOW } from '../../src/kernel/layout';
import { read32, read8, SCRATCH } from './memory';

/**
 * The bytes that one power of x stands for. Squaring a multiple doubles its exponents and leaves it a multiple,
 * so any power of two is right; smaller ones leave less residue, but load from stores that are still in flight.
 */
const SCALE = 2;

/** Eight tables of 256 words: table n holds the CRC of a byte followed by n zeros. */
const TABLES = SCRATCH;
const RESIDUE = TABLES + 8 * 1024;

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

function behind(at: i32, gap: i32): v128 {
  return v128.load(at + (WINDOW - gap * SCALE));
}

/** The 16 bytes from `at`, with all that earlier bytes were cancelled into. A `gap5` of 0 is no term. */
function gather(at: i32, gap1: i32, gap2: i32, gap3: i32, gap4: i32, gap5: i32): v128 {
  const near = v128.xor(v128.xor(behind(at, 0), behind(at, gap1)), behind(at, gap2));
  const sum = v128.xor(near, v128.xor(behind(at, gap3), behind(at, gap4)));
  return gap5 ? v128.xor(sum, behind(at, gap5)) : sum;
}

/**
 * Continues the CRC over the window, which it overwrites. The gaps are the multiple's degree less each of its
 * other exponents, widest first, so `degree` is also the gap of the constant term.
 */
export function absorbSparse(length: i32, degree: i32, gap2: i32, gap3: i32, gap4: i32, gap5: i32): void {
  const residueSize = (degree * SCALE + 15) & ~15;
  const cut = (length - residueSize) & ~15;
  let crc = load<u32>(STATE);
  let at = 0;
  if (cut > 0) {
    store<u32>(WINDOW, read32(0) ^ crc);
    for (; at < cut; at += 16) {
      v128.store(at, inline.always(gather(at, degree, gap2, gap3, gap4, gap5)), WINDOW);
    }
    // The residue is cancelled into nothing: it moves out, and leaves zeros for what follows to gather.
    for (; at < cut + residueSize; at += 16) {
      v128.store(at - cut, inline.always(gather(at, degree, gap2, gap3, gap4, gap5)), RESIDUE);
      v128.store(at, i64x2.splat(0), WINDOW);
    }
    crc = byTables(0, RESIDUE - WINDOW, RESIDUE - WINDOW + residueSize);
  }
  store<u32>(STATE, byTables(crc, at, length));
}

export function start(): void {
  store<u32>(STATE, 0xffffffff);
}

export function writeResult(): void {
  store<u32>(RESULT, ~load<u32>(STATE));
}
