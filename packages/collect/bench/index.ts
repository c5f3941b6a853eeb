import type { BenchCase } from '../../../scripts/bench/case';
import { collectionCases } from './collections';
import { combinatoricsCases } from './combinatorics';
import { keyCases } from './keys';
import { queueCases } from './queues';
import { rangeCases } from './ranges';

export const cases: readonly BenchCase[] = [
  ...combinatoricsCases,
  ...collectionCases,
  ...keyCases,
  ...queueCases,
  ...rangeCases,
];
