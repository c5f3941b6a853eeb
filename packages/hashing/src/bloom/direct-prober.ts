import { toBytes, type Bytes } from '@psidium/internal';
import { putBytes, putInt, putLong, utf8Funnel } from '../core/funnels';
import type { Funnel } from '../core/hasher';
import { checkInt } from '../core/int';
import { checkLong, highWord, lowWord } from '../core/long';
import { writeUtf8 } from '../core/utf8';
import { fitsWindow } from '../kernel/fits-window';
import { instantiate } from '../kernel/instantiate';
import { LOCATIONS, WINDOW, WINDOW_SIZE } from '../kernel/layout';
import { BLOOM_LOCATE_WASM } from '../kernel/modules.generated';
import type { BitArray } from './bit-array';

interface Exports {
  memory: WebAssembly.Memory;
  locate: (length: number, hashCount: number, longs: number) => void;
}

/**
 * The usual cases of `probe`, the ready-made funnels by the 64-bit strategy, in one call to WebAssembly, which can
 * divide 64-bit numbers and makes no hasher or hash code on the way.
 */
class DirectProber {
  private readonly locate: Exports['locate'];
  private readonly window: Uint8Array;
  private readonly input: DataView;
  private readonly locations: DataView;

  constructor({ memory, locate }: Exports) {
    this.locate = locate;
    this.window = new Uint8Array(memory.buffer, WINDOW, WINDOW_SIZE);
    this.input = new DataView(memory.buffer, WINDOW);
    this.locations = new DataView(memory.buffer, LOCATIONS);
  }

  /** Puts in the window what the funnel would write, and returns its length, or -1 if it takes a hasher. */
  load(item: unknown, funnel: Funnel<never>): number {
    if (funnel === utf8Funnel) return fitsWindow(item) ? writeUtf8(item as string, this.window, 0) : -1;
    if (funnel === putInt) return this.loadInt(item as number);
    if (funnel === putLong) return this.loadLong(item);
    return funnel === putBytes ? this.loadBytes(toBytes(item as Bytes, 'bytes')) : -1;
  }

  /** Visits the bits of the item that was loaded. */
  probe(bits: BitArray, hashCount: number, length: number, write: boolean): boolean {
    const { words } = bits;
    const { locations } = this;
    this.locate(length, hashCount, bits.longs);
    let added = 0;
    for (let offset = 0, end = hashCount << 3; offset < end; offset += 8) {
      const at = locations.getInt32(offset, true);
      const bit = locations.getInt32(offset + 4, true);
      const word = words[at] as number;
      added += (~word >>> bit) & 1;
      if (write) words[at] = word | (1 << bit);
      else if (added > 0) return true;
    }
    bits.count += added;
    return added > 0;
  }

  private loadInt(value: number): number {
    checkInt(value, 'value');
    this.input.setInt32(0, value, true);
    return 4;
  }

  private loadLong(value: unknown): number {
    checkLong(value, 'value');
    if (typeof value === 'bigint') {
      this.input.setBigInt64(0, value, true);
    } else {
      this.input.setInt32(0, lowWord(value), true);
      this.input.setInt32(4, highWord(value), true);
    }
    return 8;
  }

  private loadBytes(bytes: Uint8Array): number {
    if (bytes.length > WINDOW_SIZE) return -1;
    this.window.set(bytes);
    return bytes.length;
  }
}

/** `null` where WebAssembly may not be compiled. */
let prober: DirectProber | null | undefined;

/** The prober, if this runtime has one. */
export function directProber(): DirectProber | null {
  if (prober === undefined) {
    const exports = instantiate(BLOOM_LOCATE_WASM);
    prober = exports ? new DirectProber(exports as unknown as Exports) : null;
  }
  return prober;
}
