import { checkIterable, invalidValue, wrongType } from '@psidium/internal';
import { HashCode, isHashCode } from './core/hash-code';

/** Folds the codes together byte by byte, from zeros. */
function combine(codes: Iterable<HashCode>, mix: (sofar: number, next: number) => number): HashCode {
  checkIterable(codes, 'codes');
  let bytes: Uint8Array | undefined;
  let index = 0;
  for (const code of codes) {
    if (!isHashCode(code)) throw wrongType(`codes[${index}]`, 'a HashCode', code);
    bytes ??= new Uint8Array(code.byteLength);
    if (code.byteLength !== bytes.length) {
      throw invalidValue(
        `codes[${index}] has ${code.bits()} bits, and those before it have ${bytes.length * 8}`,
      );
    }
    for (let at = 0; at < bytes.length; at++) bytes[at] = mix(bytes[at] as number, code.byteAt(at));
    index++;
  }
  if (!bytes) throw invalidValue('codes must not be empty');
  return HashCode.fromBytes(bytes);
}

/**
 * One code for a sequence of codes of equal length, which depends on their order. It is not cryptographic,
 * whatever the codes are.
 *
 * @example
 * combineOrdered(['a', 'b'].map((text) => murmur3_128().hashString(text)));
 */
export function combineOrdered(codes: Iterable<HashCode>): HashCode {
  return combine(codes, (sofar, next) => (sofar * 37) ^ next);
}

/**
 * One code for codes of equal length, the same in any order. It is not cryptographic, whatever the codes are.
 *
 * @example
 * combineUnordered([...tags].map((tag) => murmur3_128().hashString(tag)));
 */
export function combineUnordered(codes: Iterable<HashCode>): HashCode {
  return combine(codes, (sofar, next) => sofar + next);
}
