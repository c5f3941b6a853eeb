import type { Server } from 'node:net';
import type { PendingWork } from './pending-work';

/** What all of one server's connections and sessions share. */
export interface DrainState {
  /** From `unready` on, clients are told not to use their connections again. In `draining`, idle ones are closed. */
  phase: 'serving' | 'unready' | 'draining';
  readonly server: Server;
  readonly idleGrace: number;
  readonly work: PendingWork;
}
