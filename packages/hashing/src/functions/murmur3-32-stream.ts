import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import { finalMix, mix } from './murmur3-32-steps';

/** Below this many bytes, making a `DataView` costs more than it saves. */
const WORDS_FROM = 64;

/** MurmurHash3 x86 32-bit. It reads the caller's bytes in place, and keeps only those of an unfinished word. */
export class Murmur32Stream implements ByteStream {
  private h: number;
  private tail = 0;
  private total = 0;

  constructor(seed: number) {
    this.h = seed | 0;
  }

  update(bytes: Uint8Array, length = bytes.length): void {
    let h = this.h | 0;
    let tail = this.tail | 0;
    let filled = this.total & 3;
    for (let at = 0; at < length;) {
      if (filled === 0 && length - at >= WORDS_FROM) {
        const view = new DataView(bytes.buffer, bytes.byteOffset, length);
        for (; at <= length - 4; at += 4) h = mix(h, view.getInt32(at, true));
      } else {
        tail |= (bytes[at++] as number) << (filled * 8);
        filled = (filled + 1) & 3;
        if (filled === 0) {
          h = mix(h, tail);
          tail = 0;
        }
      }
    }
    this.h = h;
    this.tail = tail;
    this.total += length;
  }

  finish(): HashCode {
    return HashCode.ofWords(4, finalMix(this.h, this.tail, this.total));
  }
}
