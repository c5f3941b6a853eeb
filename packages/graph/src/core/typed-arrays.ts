// V8 takes about a microsecond to make a buffer of more than 64 bytes, which was half the time of building and sorting
// a small graph. So short arrays are cut from a shared buffer, as Node's `Buffer`s are. No part is given out twice.
const SHARED_BYTES = 32_768;
const LEAST_BYTES = 65;
const MOST_BYTES = 2048;

let shared: ArrayBuffer | undefined;
let used = 0;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** An array of zeros. */
export function zeros<T>(Type: ArrayType<T>, length: number): T {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  if (bytes < LEAST_BYTES || bytes > MOST_BYTES) return new Type(length);
  if (!shared || used + bytes > SHARED_BYTES) {
    shared = new ArrayBuffer(SHARED_BYTES);
    used = 0;
  }
  const array = new Type(shared, used, length);
  used += Math.ceil(bytes / 8) * 8;
  return array;
}

/** A copy of `array`, extended with zeros to `length`. */
export function grown(array: Int32Array, length: number): Int32Array {
  const copy = zeros<Int32Array>(Int32Array, length);
  copy.set(array);
  return copy;
}

/** As {@link grown}, for floats. */
export function grownFloats(array: Float64Array, length: number): Float64Array {
  const copy = zeros<Float64Array>(Float64Array, length);
  copy.set(array);
  return copy;
}
