import { describeType } from '@psidium/internal';
import type { HashFunction } from '../core/hash-function';
import { checkLong, highWord, lowWord, type Long } from '../core/long';
import type { Algorithm, Seed } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { SIP_HASH24_WASM } from '../kernel/modules.generated';
import { SipHashRun } from '../kernel/plain/sip-hash24';

const SIP_HASH24: Algorithm = {
  name: 'sipHash24',
  byteLength: 8,
  wasm: SIP_HASH24_WASM,
  PlainRun: SipHashRun,
};

class SipHash extends KernelHashFunction {
  /** A closure, so that neither a logger nor a failed assertion can print the key. */
  private readonly key: () => Seed;

  constructor(key: Seed) {
    super(SIP_HASH24);
    this.key = (): Seed => key;
  }

  protected override seed(): Seed {
    return this.key();
  }
}

const WITH_PUBLIC_KEY = /* @__PURE__ */ new SipHash([0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c]);

/**
 * SipHash-2-4, a keyed 64-bit hash. Give both halves of the key or neither. The default key is the public one,
 * bytes 0 to 15, and so is no defence against chosen collisions.
 *
 * @example
 * sipHash24(0x0123456789abcdefn, 0x1122334455667788n).hashString('kiwi').asLong();
 */
export function sipHash24(k0?: Long, k1?: Long): HashFunction {
  if (k0 === undefined && k1 === undefined) return WITH_PUBLIC_KEY;
  checkLong(k0, 'k0', describeType);
  checkLong(k1, 'k1', describeType);
  return new SipHash([lowWord(k0), highWord(k0), lowWord(k1), highWord(k1)]);
}
