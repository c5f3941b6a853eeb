import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageDir } from '../packages';

/** Does one batch of work and returns its results, so that none of it can be optimised away. */
export type Batch = () => unknown;

export interface Peer {
  readonly name: string;
  readonly run: Batch;
  /** The least ratio of the peer's time to ours that we aim for. */
  readonly target?: number | undefined;
  /**
   * Whether the two batches' results agree; by default, whether they are deeply equal. `false` is for a peer with
   * another algorithm, whose results cannot be compared.
   */
  readonly agrees?: false | ((ours: unknown, theirs: unknown) => boolean);
}

export interface Contest {
  readonly ours: Batch;
  readonly peers: readonly Peer[];
}

/** A package's `bench/index.ts` exports an array of these as `cases`. */
export interface BenchCase {
  readonly name: string;
  /** The size of one batch: time is reported per operation, or as bytes a second. */
  readonly batch: { readonly operations: number } | { readonly bytes: number };
  /** Runs in a process of the case's own. */
  setUp(): Contest | Promise<Contest>;
}

export async function loadCases(packageName: string): Promise<readonly BenchCase[]> {
  const url = pathToFileURL(join(packageDir(packageName), 'bench/index.ts'));
  return ((await import(url.href)) as { cases: readonly BenchCase[] }).cases;
}
