// How a kernel's one page of memory is laid out. The AssemblyScript sources import this file too, so it holds
// integer constants and nothing else.

/** A finished hash: up to 16 bytes. */
export const RESULT = 0;

/** What a kernel carries from one block to the next. */
export const STATE = 16;
export const STATE_END = 96;

/** What bloom-locate.ts finds: for each of up to 255 bits, the index of its int32 and its place there. */
export const LOCATIONS = 128;

/** Where input is copied to. The CRC kernels rely on the zeros between the state and here. */
export const WINDOW = 4096;

/** A multiple of every algorithm's block size. `absorb` is given whole multiples of it. */
export const STRIDE = 1024;

/**
 * The least input that is held back for `finish`. Some algorithms treat their last block specially, look back
 * from the end, or switch method for up to 240 bytes; with this much in view, none needs a buffer of its own.
 */
export const RESERVE = 256;

/**
 * The most input in view at once. Small enough to stay in cache between the copy and the hash; half this is
 * up to 12% slower.
 */
export const WINDOW_SIZE = 33024; // 32 KiB and RESERVE. As a sum it would stay in bundles that never use it.

/** Where the compiler puts constant data. */
export const STATIC_DATA = 57344;
