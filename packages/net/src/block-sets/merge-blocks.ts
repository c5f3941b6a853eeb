import { compareWords, MAPPED_BITS, sharedBits } from '../addresses/words';
import { Cidr } from '../blocks/cidr';

/** The fewest blocks that hold the same addresses, in order. It sorts its argument. O(n log n). */
export function mergeBlocks(blocks: Cidr[]): Cidr[] {
  const merged: Cidr[] = [];
  for (let block of blocks.sort((a, b) => compareWords(a.start, b.start) || a.bits - b.bits)) {
    if (merged[merged.length - 1]?.encloses(block)) continue;
    for (;;) {
      if (areHalves(merged.at(-1), block)) merged.pop();
      else if (!isBesideMappedRange(block)) break;
      block = Cidr.around(block.start, block.bits - 1);
    }
    merged.push(block);
  }
  return merged;
}

function areHalves(low: Cidr | undefined, high: Cidr): boolean {
  return (
    low?.bits === high.bits &&
    low.version === high.version &&
    sharedBits(low.start, high.start) === high.bits - 1
  );
}

/** The other half of `::fffe:0:0/95` has no IPv6 address, so no set has it, and this half stands for the whole. */
function isBesideMappedRange({ start, bits }: Cidr): boolean {
  return bits === MAPPED_BITS && start.word2 === 0xfffe && (start.word0 | start.word1) === 0;
}
