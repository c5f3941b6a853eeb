import { describeType } from './describe';
import { invalidType } from './errors';
import { hasTag } from './has-tag';

/** Binary input: a `Uint8Array`, a `Buffer`, any other view (only the bytes that it covers) or a whole buffer. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/**
 * A new `Uint8Array`, which `Blob`, `Response` and the like accept. This is `Uint8Array<ArrayBuffer>`, spelled so
 * that TypeScript 5.6 can read it too.
 */
export type FreshBytes = ReturnType<Uint8Array['slice']>;

/**
 * Views binary input as a `Uint8Array`, without copying. A refusal names only the value's type, because the
 * value may be a secret.
 *
 * @param expected what the caller accepts, where that is more than bytes
 */
export function toBytes(value: Bytes, name: string, expected = 'bytes, such as a Uint8Array'): Uint8Array {
  // An empty array takes the long way: it may be one whose buffer was transferred or has shrunk.
  if (value instanceof Uint8Array && value.length > 0) return value;
  try {
    if (ArrayBuffer.isView(value)) {
      // A typed array that is out of bounds says that it is empty, and only its methods throw.
      if (value.byteLength === 0) (value as Partial<Uint8Array>).keys?.();
      return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    }
    if (hasTag(value, 'ArrayBuffer') || hasTag(value, 'SharedArrayBuffer')) return new Uint8Array(value);
  } catch {
    throw invalidType(`${name} has a detached buffer, or one that has shrunk and left it out of bounds`);
  }
  throw invalidType(`${name} must be ${expected}, got ${describeType(value)}`);
}
