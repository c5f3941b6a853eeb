import type { BenchCase } from '../../../scripts/bench/case';
import { collectionCases } from './collections';
import { combinatoricsCases } from './combinatorics';
import { keyCases } from './keys';

export const cases: readonly BenchCase[] = [...combinatoricsCases, ...collectionCases, ...keyCases];
