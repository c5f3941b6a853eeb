import * as hashing from '@psidium/hashing';
import type { RunJava } from '../jvm';
import { bloomItems, flags } from './bloom-items';

const INSERTIONS = 5000;

/** Has Guava open filters that the built package saved. Both must answer alike, false positives included. */
export function checkGuavaReadsOurFilters(runJava: RunJava): string[] {
  const faults: string[] = [];
  for (const [name, { funnel, item }] of bloomItems(hashing)) {
    const filter = hashing.BloomFilter.create(funnel, INSERTIONS);
    for (let n = 0; n < INSERTIONS; n++) filter.put(item(n));
    const ours = flags(0, INSERTIONS * 2, (n) => filter.mightContain(item(n)));
    const theirs = runJava(['BloomReader', name, String(INSERTIONS * 2)], filter.toBytes());
    if (theirs !== `${filter.approximateElementCount()} ${ours}`) {
      faults.push(`Guava reads our Bloom filter of ${name} items differently`);
    }
  }
  return faults;
}
