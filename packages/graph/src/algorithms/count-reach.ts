/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */

/** As many searches as an int32 has bits run as one. */
const WIDTH = 32;

/**
 * Yields each strong component's place, and how many nodes it reaches, its own included. The components are in
 * topological order. The first counts come early, so a caller can stop once they pass a limit.
 */
export function* countReach(
  components: readonly number[][],
  successors: readonly number[][],
): Generator<[place: number, count: number]> {
  // By component: a bit for each search that has come to it.
  const reachedBy = new Int32Array(components.length);
  const listedIn = new Int32Array(components.length).fill(-1);
  for (let first = 0; first < components.length; first += WIDTH) {
    const counts = new Array<number>(Math.min(WIDTH, components.length - first)).fill(0);
    const reach = counts.map((_, bit) => {
      reachedBy[first + bit] = 1 << bit;
      listedIn[first + bit] = first;
      return first + bit;
    });
    for (let at = 0; at < reach.length; at++) {
      for (const next of successors[reach[at]!]!) {
        if (listedIn[next] !== first) reach.push(next);
        listedIn[next] = first;
      }
    }
    for (const place of Int32Array.from(reach).sort()) {
      const searches = reachedBy[place]!;
      reachedBy[place] = 0;
      for (const next of successors[place]!) reachedBy[next]! |= searches;
      const { length } = components[place]!;
      for (let rest = searches; rest; rest &= rest - 1) counts[31 - Math.clz32(rest & -rest)]! += length;
    }
    for (const [bit, count] of counts.entries()) yield [first + bit, count];
  }
}
