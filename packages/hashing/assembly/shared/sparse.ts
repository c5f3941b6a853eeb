// Shortens the input of a reflected CRC without the carry-less multiply that WebAssembly lacks.
//
// A CRC is the input's remainder by a polynomial, so adding a multiple of that polynomial changes nothing.
// Given a multiple with few terms, each 16 bytes can be cancelled by XORing them into a few places further on.
// That takes only vector loads, and leaves a short residue for the usual tables.
//
// A gap is the multiple's degree less one of its other exponents, in bytes. One power of x may stand for a byte, or
// for any power of two of them, since squaring a multiple doubles its exponents and leaves it a multiple.
import { WINDOW } from '../../src/kernel/layout';
import { read64, SCRATCH } from './memory';

/** Where the residue is left, counted from the window. */
export const RESIDUE = SCRATCH - WINDOW;

/** Free for a CRC's tables. */
export const TABLES = SCRATCH + 2048;

/** The 16 bytes that are `gap` before `at`. A gap of 0 is no term. */
function behind(at: i32, gap: i32): v128 {
  return gap ? v128.load(at + (WINDOW - gap)) : i64x2.splat(0);
}

function fourBehind(at: i32, a: i32, b: i32, c: i32, d: i32): v128 {
  return v128.xor(v128.xor(behind(at, a), behind(at, b)), v128.xor(behind(at, c), behind(at, d)));
}

export function residueSize(widestGap: i32): i32 {
  return (widestGap + 15) & ~15;
}

/**
 * Replaces `crc` and the start of the window, which it overwrites, with a residue that has the same CRC from zero.
 * Returns how many bytes it took, or 0 if there are too few. The gaps come widest first.
 */
export function reduce(
  length: i32,
  crc: u64,
  a: i32,
  b: i32,
  c: i32,
  d: i32,
  e: i32,
  f: i32,
  g: i32,
  h: i32,
): i32 {
  const cut = (length - residueSize(a)) & ~15;
  if (cut <= 0) return 0;
  store<u64>(WINDOW, read64(0) ^ crc);
  let at = 0;
  for (; at < cut; at += 16) {
    const earlier = inline.always(v128.xor(fourBehind(at, a, b, c, d), fourBehind(at, e, f, g, h)));
    v128.store(at, v128.xor(v128.load(at, WINDOW), earlier), WINDOW);
  }
  // The residue is cancelled into nothing: it moves out, and leaves zeros for what follows to gather.
  for (; at < cut + residueSize(a); at += 16) {
    const earlier = inline.always(v128.xor(fourBehind(at, a, b, c, d), fourBehind(at, e, f, g, h)));
    v128.store(at - cut, v128.xor(v128.load(at, WINDOW), earlier), WINDOW + RESIDUE);
    v128.store(at, i64x2.splat(0), WINDOW);
  }
  return at;
}
