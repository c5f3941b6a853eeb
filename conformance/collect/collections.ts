import type * as Collect from '@psidium/collect';
import { replay, type Replay } from '../replay';
import { orRefused } from './or-refused';

type Entries = [string, number][];

const DAYS = ['MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT', 'SUN'];
const SET_VIEWS = ['union', 'intersection', 'difference', 'symmetricDifference'] as const;

const byLength = (a: string, b: string): number => a.length - b.length;

/** Guava's answers about sets and maps, put to `collect`: the built package, or its source. */
export function collectionReplays(collect: typeof Collect): Replay[] {
  const { ImmutableMap, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet } = collect;

  class Entry extends collect.ForwardingMapEntry<string, unknown> {
    readonly #entry: [string, unknown];

    constructor(entry: [string, unknown]) {
      super();
      this.#entry = entry;
    }

    protected delegate(): [string, unknown] {
      return this.#entry;
    }

    answers(): unknown[] {
      return [this.standardHashCode(), this.standardToString()];
    }
  }

  return [
    replay('collect/set-views', (row: Record<'first' | 'second' | (typeof SET_VIEWS)[number], string[]>) => [
      SET_VIEWS.map((name) => {
        const view: (first: Set<string>, second: Set<string>) => unknown = collect[name];
        return view(new Set(row.first), new Set(row.second));
      }),
      SET_VIEWS.map((view) => row[view]),
    ]),
    replay('collect/immutable-sets', ({ items, ...guava }: { items: string[] }) => [
      {
        text: ImmutableSet.copyOf(items).toString(),
        natural: ImmutableSortedSet.copyOf(items),
        reverse: ImmutableSortedSet.reverseOrder().addAll(items).build(),
        byLength: ImmutableSortedSet.orderedBy(byLength).addAll(items).build(),
      },
      guava,
    ]),
    replay('collect/enum-sets', ({ items, ...guava }: { items: string[] }) => [
      { members: collect.immutableEnumSet(items, DAYS), complement: collect.complementOf(items, DAYS) },
      guava,
    ]),
    replay('collect/immutable-maps', ({ entries, ...guava }: { entries: Entries }) => {
      const keepingLast = ImmutableMap.builder().putAll(entries).buildKeepingLast();
      const collector = [
        ([key]: Entries[0]): string => key,
        ([, value]: Entries[0]): number => value,
        (kept: number, added: number): number => kept - added,
      ] as const;
      const ours = {
        copy: orRefused(() => ImmutableMap.copyOf(entries).toString()),
        reverse: orRefused(() => ImmutableSortedMap.reverseOrder().putAll(entries).build().toString()),
        keepingLast: keepingLast.toString(),
        merged: collect.toImmutableMap(entries, ...collector).toString(),
        mergedByLength: collect.toImmutableSortedMap(entries, byLength, ...collector).toString(),
      };
      return [ours, guava];
    }),
    replay(
      'collect/map-differences',
      ({ left, right, isSorted, ...guava }: { left: Entries; right: Entries; isSorted: boolean }) => {
        const sorted = ImmutableSortedMap.reverseOrder<string, number>().putAll(left).build();
        const changes = collect.mapDifference(isSorted ? sorted : new Map(left), new Map(right));
        const inCommon = changes.entriesInCommon().toString();
        return [{ areEqual: changes.areEqual(), text: changes.toString(), inCommon }, guava];
      },
    ),
    replay('collect/forwarding-entries', ({ key, value, ...guava }: { key: string; value: unknown }) => [
      new Entry([key, value]).answers(),
      Object.values(guava),
    ]),
  ];
}
