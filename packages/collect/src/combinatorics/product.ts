import { areEqual } from '@psidium/internal';
import { copyOf } from './copy-of';
import { MemberSet } from './member-set';
import { findRank, toDigits } from './mixed-radix';
import { Space, type Numbering } from './space';
import { Universe } from './universe';

type Lists = readonly (readonly unknown[])[];

/** A whole product, whose members are tuples or records. */
export class Product<T> extends Space<T> {
  constructor(lists: Lists, numberingOf: (lists: Lists) => Numbering<T>) {
    super(numberingOf(lists));
    distinctOf.set(this, () => numberingOf(lists.map((list) => new Universe(list).items)));
  }

  asSet(): MemberSet<T> {
    return new MemberSet(new Space((distinctOf.get(this) as () => Numbering<T>)()));
  }
}

/** Not a `#private` field: `Space` has frozen the object, and React Native's Babel preset would add a property. */
const distinctOf = /* @__PURE__ */ new WeakMap<object, () => Numbering<unknown>>();

/** Numbers the tuples of some lists. */
export function tuplesOf<T>(lists: Lists, text: () => string): Numbering<T> {
  const radices = lists.map((list) => list.length);

  function walk(rank: bigint): () => T {
    const digits = toDigits(rank, radices);
    const tuple = lists.map((list, place) => list[digits[place] as number]);
    return () => {
      const current = copyOf(tuple);
      for (let place = digits.length - 1; place >= 0; place--) {
        const list = lists[place] as unknown[];
        const next = (digits[place] as number) + 1;
        tuple[place] = list[(digits[place] = next < list.length ? next : 0)];
        if (next < list.length) break;
      }
      return current as T;
    };
  }

  function find(tuple: unknown, from: bigint): bigint | undefined {
    if (!Array.isArray(tuple) || tuple.length !== lists.length) return undefined;
    const fit = (place: number, least: number): number =>
      (lists[place] as unknown[]).findIndex((item, at) => at >= least && areEqual(item, tuple[place]));
    return lists.every((_, place) => fit(place, 0) >= 0) ? findRank(from, radices, fit) : undefined;
  }

  const size = radices.reduce((product, radix) => product * BigInt(radix), 1n);
  const input = { axes: Object.freeze(lists.map((list) => Object.freeze([...list]))) };
  return { tag: 'CartesianProduct', size, input, text, walk, find };
}
