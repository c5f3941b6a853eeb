import { expect, test } from 'vitest';
import { outcomesOf } from '../../../conformance/cache/script';
import { readAnswers } from '../../../conformance/read-answers';
import { CacheBuilder } from '../src';

test("values, sizes, removals and statistics are Guava's", () => {
  for (const row of readAnswers('cache/scripts')) {
    expect(outcomesOf(CacheBuilder, row), JSON.stringify([row.settings, row.steps])).toEqual(row.outcomes);
  }
});
