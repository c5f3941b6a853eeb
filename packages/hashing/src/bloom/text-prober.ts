import { writeUtf8 } from '../core/charset';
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
 * The usual case of `probe`, UTF-8 text by the 64-bit strategy, in one call to WebAssembly, which can divide 64-bit
 * numbers and makes no hash code on the way.
 */
class TextProber {
  private readonly locate: Exports['locate'];
  private readonly window: Uint8Array;
  private readonly locations: DataView;

  constructor({ memory, locate }: Exports) {
    this.locate = locate;
    this.window = new Uint8Array(memory.buffer, WINDOW, WINDOW_SIZE);
    this.locations = new DataView(memory.buffer, LOCATIONS);
  }

  probe(bits: BitArray, hashCount: number, text: string, write: boolean): boolean {
    const { words } = bits;
    const { locations } = this;
    this.locate(writeUtf8(text, this.window, 0), hashCount, bits.longs);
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
}

/** `null` where WebAssembly may not be compiled. */
let prober: TextProber | null | undefined;

/** The prober, if this runtime has one and the item is text that fits its window. */
export function textProberFor(item: unknown): TextProber | undefined {
  if (!fitsWindow(item)) return undefined;
  if (prober === undefined) {
    const exports = instantiate(BLOOM_LOCATE_WASM);
    prober = exports ? new TextProber(exports as unknown as Exports) : null;
  }
  return prober ?? undefined;
}
