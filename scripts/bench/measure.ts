import { isDeepStrictEqual } from 'node:util';
import type { Batch, Contest } from './case';

const WARM_UP_MS = 400;
const ROUND_MS = 60;
const ROUNDS = 21;

/** Ours beside one peer. Times are medians in milliseconds a batch. */
export interface Comparison {
  readonly peer: string;
  readonly oursMs: number;
  readonly peerMs: number;
  /** The median, over the rounds, of the peer's time divided by ours. */
  readonly ratio: number;
  readonly target: number | undefined;
}

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] as number;
}

/** Repeats a batch for at least `duration`, and returns the time that one took. */
function time(run: Batch, duration: number): number {
  // Otherwise each contender would pay for the garbage of the one before. A full collection would go too far, and
  // throw away optimised code.
  gc?.({ type: 'minor' });
  const start = performance.now();
  for (let batches = 1; ; batches++) {
    run();
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / batches;
  }
}

export function measure({ ours, peers }: Contest): Comparison[] {
  for (const { name, run, agrees = isDeepStrictEqual } of peers) {
    if (agrees && !agrees(ours(), run())) throw new Error(`${name} gives other results than ours`);
  }
  const own = { run: ours, times: [] as number[] };
  const others = peers.map((peer) => ({ ...peer, times: [] as number[] }));
  const order = [own, ...others];
  for (const { run } of order) time(run, WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, times } of order.reverse()) times.push(time(run, ROUND_MS));
  }
  return others.map(({ name, times, target }) => ({
    peer: name,
    oursMs: median(own.times),
    peerMs: median(times),
    ratio: median(times.map((ms, round) => ms / (own.times[round] as number))),
    target,
  }));
}
