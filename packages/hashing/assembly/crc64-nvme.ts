// CRC-64/NVME. It has eight tables of 256 longs: table n holds the CRC of a byte followed by n zeros.
import { RESULT } from '../src/kernel/layout';
import { lane, read64, read8, setLane } from './shared/memory';
import { reduce, RESIDUE, residueSize, TABLES } from './shared/sparse';

const POLYNOMIAL: u64 = 0x9a6c9329ac4bc9b5;

/** x^1192 + x^953 + x^579 + x^506 + x^498 + x^322 + x^237 + x^166 + 1 is a multiple of the polynomial. */
const DEGREE = 1192;

for (let byte = 0; byte < 256; byte++) {
  let crc: u64 = byte;
  for (let table = 0; table < 8; table++) {
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    store<u64>(byte * 8 + table * 2048, crc, TABLES);
  }
}

function lookUp(table: i32, byte: u32): u64 {
  return load<u64>((byte << 3) + table * 2048, TABLES);
}

function lookUpWord(lastTable: i32, word: u32): u64 {
  return (
    inline.always(lookUp(lastTable + 3, word & 0xff) ^ lookUp(lastTable + 2, (word >> 8) & 0xff)) ^
    inline.always(lookUp(lastTable + 1, (word >> 16) & 0xff) ^ lookUp(lastTable, word >> 24))
  );
}

/** Continues a CRC over part of the window, eight bytes a step. */
function byTables(crc: u64, at: i32, end: i32): u64 {
  for (; at + 8 <= end; at += 8) {
    const word = crc ^ read64(at);
    crc = inline.always(lookUpWord(0, (word >> 32) as u32) ^ lookUpWord(4, word as u32));
  }
  for (; at < end; at++) crc = (crc >> 8) ^ lookUp(0, ((crc as u32) ^ read8(at)) & 0xff);
  return crc;
}

export function start(): void {
  setLane(0, -1);
}

export function absorb(length: i32): void {
  let crc = lane(0);
  const at = reduce(
    length,
    crc,
    DEGREE,
    DEGREE - 166,
    DEGREE - 237,
    DEGREE - 322,
    DEGREE - 498,
    DEGREE - 506,
    DEGREE - 579,
    DEGREE - 953,
  );
  if (at > 0) crc = byTables(0, RESIDUE, RESIDUE + residueSize(DEGREE));
  setLane(0, byTables(crc, at, length));
}

export function finish(length: i32): void {
  absorb(length);
  store<u64>(RESULT, ~lane(0));
}

export function hash(length: i32): void {
  start();
  finish(length);
}
