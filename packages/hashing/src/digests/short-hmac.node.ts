import { hash } from 'node:crypto';
import { HashCode } from '../core/hash-code';
import { MAX_BYTES_PER_UNIT, writeUtf8 } from '../core/utf8';

/** The most bytes of a padded key and a message. */
const CAPACITY = 8192;

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

const buffer = /* @__PURE__ */ new ArrayBuffer(CAPACITY);
const scratch = /* @__PURE__ */ new Uint8Array(buffer);

/**
 * HMAC (RFC 2104) of a short message, as two calls of Node's one-shot `hash`, which together cost less than setting
 * up one `createHmac`. Each method gives `undefined` for a message that may not fit.
 */
export class ShortHmac {
  private readonly algorithm: string;
  private readonly blockLength: number;
  readonly #key: Uint8Array;

  constructor(algorithm: string, blockLength: number, key: Uint8Array) {
    this.algorithm = algorithm;
    this.blockLength = blockLength;
    this.#key = key.length > blockLength ? new Uint8Array(hash(algorithm, key, 'buffer')) : key;
  }

  ofBytes(bytes: Uint8Array): HashCode | undefined {
    if (this.blockLength + bytes.length > CAPACITY) return undefined;
    scratch.set(bytes, this.blockLength);
    return this.sign(this.blockLength + bytes.length);
  }

  ofText(text: string): HashCode | undefined {
    if (this.blockLength + text.length * MAX_BYTES_PER_UNIT > CAPACITY) return undefined;
    return this.sign(writeUtf8(text, scratch, this.blockLength));
  }

  /** The message is in the scratch space, from the end of the first block to `end`. */
  private sign(end: number): HashCode {
    const { blockLength } = this;
    const inner = this.hashAfterKey(INNER_PAD, end, 'binary');
    for (let at = 0; at < inner.length; at++) scratch[blockLength + at] = inner.charCodeAt(at);
    const outer = this.hashAfterKey(OUTER_PAD, blockLength + inner.length, 'hex');
    scratch.fill(0, 0, blockLength);
    return HashCode.ofHex(outer);
  }

  private hashAfterKey(pad: number, end: number, encoding: 'binary' | 'hex'): string {
    const key = this.#key;
    scratch.fill(pad, key.length, this.blockLength);
    for (let at = 0; at < key.length; at++) scratch[at] = (key[at] as number) ^ pad;
    return hash(this.algorithm, new Uint8Array(buffer, 0, end), encoding);
  }
}
