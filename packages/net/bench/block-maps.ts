import { Cidr, CidrMap } from '@psidium/net';
import LongestPrefixMatch from 'longest-prefix-match';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { ipv4Text, ipv6Text, makeTexts } from './inputs';

const PEER = 'longest-prefix-match';
const LOOK_UPS = 32_768;

/** As in a routing table, over half of the prefixes have the longest usual length, and the rest are up to 8 shorter. */
const FAMILIES = {
  IPv4: { makeText: ipv4Text, usualLength: 24, width: 32 },
  IPv6: { makeText: ipv6Text, usualLength: 48, width: 128 },
};
type Family = keyof typeof FAMILIES;

/** Distinct blocks, as text. */
function blocksOf(family: Family, count: number): string[] {
  const { makeText, usualLength } = FAMILIES[family];
  const texts = makeTexts(count * 1.5, (bytes, index) =>
    Cidr.containing(
      makeText(bytes, index),
      usualLength - Math.max((bytes.readUInt8(15) % 20) - 11, 0),
    ).toString(),
  );
  return [...new Set(texts)].slice(0, count);
}

function ourMap(blocks: readonly string[]): CidrMap<number> {
  const map = new CidrMap<number>();
  blocks.forEach((block, at) => map.set(block, at));
  return map;
}

function theirMap(blocks: readonly string[]): LongestPrefixMatch<number> {
  const map = new LongestPrefixMatch<number>();
  blocks.forEach((block, at) => map.addPrefix(block, at));
  return map;
}

function casesOf(family: Family, count: number): BenchCase[] {
  const { makeText, width } = FAMILIES[family];
  const size = `${count.toLocaleString('en-US')} ${family} blocks`;
  return [
    {
      name: `CidrMap look-up, ${size}`,
      batch: { operations: LOOK_UPS },
      rounds: 7,
      setUp(): Contest {
        const blocks = blocksOf(family, count);
        const [ours, theirs] = [ourMap(blocks), theirMap(blocks)];
        const texts = makeTexts(LOOK_UPS, (bytes, index) =>
          index % 2 === 0
            ? makeText(bytes.reverse(), index >> 1)
            : Cidr.fromString(blocks[bytes.readUInt32BE() % count] as string).last.toString(),
        );
        const prefixes = makeTexts(LOOK_UPS, (_, index) => `${texts[index] as string}/${width}`);
        return {
          ours: () => texts.map((text) => ours.lookUp(text)),
          peers: [{ name: PEER, target: 2, run: () => prefixes.map((text) => theirs.getMatch(text)[0]) }],
        };
      },
    },
    {
      name: `CidrMap memory, ${size}`,
      batch: { itemsKept: count },
      rounds: 1,
      setUp(): Contest {
        const blocks = blocksOf(family, count);
        return {
          ours: () => ourMap(blocks),
          peers: [{ name: PEER, target: 1, agrees: false, run: () => theirMap(blocks) }],
        };
      },
    },
  ];
}

export const blockMapCases: readonly BenchCase[] = [
  ...casesOf('IPv4', 100_000),
  ...casesOf('IPv4', 1_000_000),
  ...casesOf('IPv6', 100_000),
];
