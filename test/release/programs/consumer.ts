// Compiled, never run: what a user writes, with neither the DOM's types nor Node's.
import { CacheBuilder } from '@psidium/cache';
import * as collect from '@psidium/collect';
import { notNull } from '@psidium/collect/predicates';
import { shortestPath, ValueGraphBuilder } from '@psidium/graph';
import { murmur3_128 } from '@psidium/hashing';
import { HostAndPort } from '@psidium/net';
import { Invokable } from '@psidium/reflect';
import { createService, ServiceManager } from '@psidium/service';
import { CaseFormat } from '@psidium/strings';

const treeSet = new collect.TreeSet([1]);
const treeMap = new collect.TreeMap([[1, 'a']]);
const roads = ValueGraphBuilder.directed<number, number>().build();

export const sets: ReadonlySet<number>[] = [
  new collect.HashSet([1]),
  treeSet,
  treeSet.descendingSet().headSet(1),
  treeMap.keySet(),
  collect.ImmutableSet.of<number>(1),
  collect.ImmutableSortedSet.of<number>(1),
  collect.union(treeSet, new Set([2])),
  collect.filterSet(new Set([1]), (element) => element > 0),
  collect.unmodifiableSet(treeSet),
  collect.newEnumSet([1], [1, 2]),
  ...collect.powerSet([1]),
  new collect.Multiset([1]).elementSet(),
  new collect.SetMultimap<string, number>().get('a'),
  roads.nodes(),
  roads.successors(1),
];

export const maps: ReadonlyMap<number, string>[] = [
  new collect.HashMap([[1, 'a']]),
  treeMap,
  treeMap.descendingMap().tailMap(1),
  collect.ImmutableMap.copyOf(treeMap),
  collect.ImmutableSortedMap.copyOf(treeMap),
  collect.filterKeys(treeMap, (key) => key > 0),
  collect.transformValues(new Map([[1, 1]]), String),
  new collect.BiMap<string, number>().inverse(),
  new collect.Table<string, number, string>().row('a'),
  CacheBuilder.newBuilder().build<number, string>().asMap(),
];

class Tally extends collect.ForwardingMap<number, string> {
  protected delegate() {
    return treeMap;
  }
}
class Roster extends collect.ForwardingSet<number> {
  protected delegate() {
    return treeSet;
  }
}

export const mutableSets: Set<number>[] = [
  new collect.HashSet(),
  treeSet,
  treeSet.descendingSet().headSet(1),
  collect.filterSet(new Set([1]), (element) => element > 0),
  collect.filterSet(treeSet, (element) => element > 0),
  collect.newEnumSet<number[]>([1], [1, 2]),
  new Roster(),
];

export const mutableMaps: Map<number, string>[] = [
  new collect.HashMap(),
  treeMap,
  treeMap.descendingMap().tailMap(1),
  collect.filterKeys(new Map([[1, 'a']]), (key) => key > 0),
  collect.filterValues(treeMap, (value) => value !== ''),
  new collect.BiMap(),
  CacheBuilder.newBuilder().build<number, string>().asMap(),
  new collect.BiMap<string, number>().inverse(),
  new collect.Table<string, number, string>().row('a'),
  new collect.Table<number, string, string>().column('a'),
  new Tally(),
];

export const tuples: [string, number][] = [...collect.cartesianProduct(['a'], [1])];
export const present: string[] = ['a', null].filter(notNull());
export const distance: number | undefined = shortestPath(roads, 1, 2)?.distance;
export const long: bigint = murmur3_128().hashString('a').asLong();
export const port: number = HostAndPort.fromHost('a').withDefaultPort(80).port;
export const time: number = Invokable.method(Date, 'getTime').invoke(new Date());
export const key: 'userId' = CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, 'user_id');
export const loaded: Promise<boolean> = CacheBuilder.newBuilder()
  .buildAsync((id: number, { signal }) => Promise.resolve(id > 0 && signal.aborted))
  .get(1);
export const healthy: Promise<void> = new ServiceManager([
  createService({ startUp: (signal) => signal.throwIfAborted() }),
]).awaitHealthy({ timeout: 1 });

// @ts-expect-error -- this would compile if the types had decayed to `any`
export const wrong: ReadonlySet<string> = treeSet;
