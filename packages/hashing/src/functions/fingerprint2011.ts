import { limitExceeded } from '@psidium/internal';
import type { ByteStream } from '../core/engine';
import type { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { MAX_INT } from '../core/int';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { KernelStream } from '../kernel/kernel-stream';
import { FINGERPRINT2011_WASM } from '../kernel/modules.generated';
import { Fingerprint2011Run } from '../kernel/plain/fingerprint2011';

/** Its seed is where the input's ends stop in the window, then the input's length. */
const FINGERPRINT2011: Algorithm = {
  name: 'fingerprint2011',
  byteLength: 8,
  wasm: FINGERPRINT2011_WASM,
  PlainRun: Fingerprint2011Run,
};

const HEAD = 8;
const TAIL = 64;

function checkLength(length: number): void {
  if (length > MAX_INT) throw limitExceeded(`fingerprint2011 takes at most ${MAX_INT} bytes, got ${length}`);
}

/** The algorithm's first step reads the input's length and both its ends, so a stream has to keep it all. */
class Fingerprint2011 extends KernelHashFunction {
  override openStream(): ByteStream {
    let kept = new Uint8Array(0);
    let length = 0;
    return {
      update: (bytes: Uint8Array): void => {
        const needed = length + bytes.length;
        checkLength(needed);
        if (needed > kept.length) {
          const larger = new Uint8Array(Math.min(Math.max(needed, length * 2), MAX_INT));
          larger.set(kept.subarray(0, length));
          kept = larger;
        }
        kept.set(bytes, length);
        length = needed;
      },
      finish: (): HashCode => this.hashPrefix(kept, length),
    };
  }

  protected override hashLargeText(text: string): HashCode {
    return this.newHasher().putString(text).hash();
  }

  protected override hashLarge(bytes: Uint8Array): HashCode {
    checkLength(bytes.length);
    const kernel = this.kernel();
    kernel.window.set(bytes.subarray(0, HEAD));
    kernel.window.set(bytes.subarray(-TAIL), HEAD);
    const stream = new KernelStream(kernel, [HEAD + TAIL, bytes.length, 0, 0]);
    stream.update(bytes);
    return stream.finish();
  }
}

const FUNCTION = /* @__PURE__ */ new Fingerprint2011(FINGERPRINT2011);

/**
 * Guava's 64-bit Fingerprint2011, for matching values that already exist. It needs the whole input at once, so
 * a hasher or `hashStream` keeps all of it in memory; as in Guava, the limit is 2^31 - 1 bytes.
 *
 * @example
 * fingerprint2011().hashString('kiwi').asLong();
 */
export function fingerprint2011(): HashFunction {
  return FUNCTION;
}
