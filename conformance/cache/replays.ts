import { CacheBuilder } from '@psidium/cache';
import { replay, type Replay } from '../replay';
import { outcomesOf, type ScriptRow } from './script';

export const replays: readonly Replay[] = [
  replay('cache/scripts', (row: ScriptRow) => [outcomesOf(CacheBuilder, row), row.outcomes]),
];
