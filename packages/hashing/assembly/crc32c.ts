import { absorbSparse, fillTables, start, writeResult } from './shared/crc';

export { start };

fillTables(0x82f63b78);

export function absorb(length: i32): void {
  // x^209 + x^144 + x^54 + x^39 + x^14 + 1 is a multiple of the polynomial.
  absorbSparse(length, 209, 209 - 14, 209 - 39, 209 - 54, 209 - 144);
}

export function finish(length: i32): void {
  absorb(length);
  writeResult();
}

export function hash(length: i32): void {
  start();
  finish(length);
}
