import { absorbSparse, fillTables, start, writeResult } from './shared/crc';

export { start };

fillTables(0xedb88320);

export function absorb(length: i32): void {
  // x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the polynomial.
  absorbSparse(length, 300, 300 - 89, 300 - 117, 300 - 155, 0);
}

export function finish(length: i32): void {
  absorb(length);
  writeResult();
}

export function hash(length: i32): void {
  start();
  finish(length);
}
