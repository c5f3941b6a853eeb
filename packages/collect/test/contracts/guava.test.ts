import { expect, test } from 'vitest';
import { collectionReplays } from '../../../../conformance/collect/collections';
import { navigationReplays } from '../../../../conformance/collect/navigation';
import { queueReplays } from '../../../../conformance/collect/queues';
import { valueReplays } from '../../../../conformance/collect/values';
import { readAnswers } from '../../../../conformance/read-answers';
import * as collect from '../../src';

test.each(
  [collectionReplays, navigationReplays, queueReplays, valueReplays].flatMap((replaysOf) =>
    replaysOf(collect),
  ),
)('$table is as Guava says', (replay) => {
  for (const row of readAnswers(replay.table)) {
    const [ours, guava] = replay.answers(row);
    expect(JSON.parse(JSON.stringify(ours)), JSON.stringify(row)).toEqual(guava);
  }
});
