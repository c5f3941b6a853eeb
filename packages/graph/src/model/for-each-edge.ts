/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { checkFunction } from '@psidium/internal';
import { checkUnchanged, type GraphStore } from '../core/graph-store';
import type { EdgeAction } from './standard-types';

/** Reads a store's edges straight through, which is the order in which they were added. */
export function forEachStoredEdge<N, V>(
  store: GraphStore<N, V>,
  action: EdgeAction<N, V>,
  hasValues: boolean,
): void {
  checkFunction(action, 'action');
  const { version } = store;
  const { elements } = store.nodes;
  const { far, values } = store.edges;
  for (let edge = 1; edge < values.length; edge++) {
    const target = far[edge * 2]!;
    if (target < 0) continue;
    action(elements[far[edge * 2 + 1]!]!, elements[target]!, (hasValues ? values[edge] : undefined) as V);
    checkUnchanged(store.version, version);
  }
}
