// Guava's `writeTo` format: the strategy in one byte, the hash count in another, the number of longs as an int,
// then the longs. All is big-endian.
import { invalidSyntax, limitExceeded, type FreshBytes } from '@psidium/internal';
import { BitArray } from './bit-array';
import { MITZ_32, MITZ_64, type Strategy } from './probe';
import { MAX_LONGS } from './shape';

const HEADER = 6;

export interface FilterData {
  readonly strategy: Strategy;
  readonly hashCount: number;
  readonly bits: BitArray;
}

export function encodeFilter({ strategy, hashCount, bits }: FilterData): FreshBytes {
  const { words } = bits;
  const view = new DataView(new ArrayBuffer(HEADER + words.byteLength));
  view.setUint8(0, strategy);
  view.setUint8(1, hashCount);
  view.setInt32(2, bits.longs);
  for (let at = 0; at < words.length; at++) view.setInt32(HEADER + at * 4, words[at ^ 1] as number);
  return new Uint8Array(view.buffer);
}

/** Checks the header against what is there before it allocates anything. */
export function decodeFilter(bytes: Uint8Array): FilterData {
  if (bytes.length < HEADER)
    throw notAFilter(`the header takes ${HEADER} bytes, and there are ${bytes.length}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const strategy = view.getUint8(0);
  const hashCount = view.getUint8(1);
  const longs = view.getInt32(2);
  if (strategy !== MITZ_32 && strategy !== MITZ_64) {
    const serialized = view.getUint16(0) === 0xaced;
    throw notAFilter(
      serialized ? 'they are Java serialization; save with writeTo' : `strategy ${strategy} is unknown`,
    );
  }
  if (hashCount === 0) throw notAFilter('the hash count is 0');
  if (longs <= 0) throw notAFilter(`the header gives a length of ${longs}`);
  const expected = HEADER + longs * 8;
  if (bytes.length !== expected) {
    const fault = bytes.length < expected ? 'truncated' : 'followed by others';
    throw notAFilter(`they are ${fault}; the header claims ${expected} bytes, and there are ${bytes.length}`);
  }
  if (longs > MAX_LONGS) throw limitExceeded(`the filter has ${longs * 64} bits; the limit is 2^34`);

  const words = new Int32Array(longs * 2);
  for (let at = 0; at < words.length; at++) words[at ^ 1] = view.getInt32(HEADER + at * 4);
  return { strategy, hashCount, bits: new BitArray(words) };
}

function notAFilter(cause: string): SyntaxError {
  return invalidSyntax(`bytes are not a Bloom filter: ${cause}`);
}
