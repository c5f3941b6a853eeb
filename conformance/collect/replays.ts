import * as collect from '@psidium/collect';
import type { Replay } from '../replay';
import { collectionReplays } from './collections';
import { navigationReplays } from './navigation';
import { combinatoricsReplays } from './combinatorics';
import { queueReplays } from './queues';
import { valueReplays } from './values';

export const replays: readonly Replay[] = [
  ...collectionReplays(collect),
  ...navigationReplays(collect),
  ...combinatoricsReplays,
  ...queueReplays(collect),
  ...valueReplays(collect),
];
