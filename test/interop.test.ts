// The built packages' values and collections, in other libraries' hands and in each other's.
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { computed, reactive } from 'vue';

const NAMES = ['cache', 'collect', 'graph', 'hashing', 'net', 'reflect', 'service', 'strings'];
const esm = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await import(`@psidium/${name}`)])),
);
const cjs = Object.fromEntries(
  NAMES.map((name) => [name, createRequire(import.meta.url)(`@psidium/${name}`)]),
);

const edge = ({ graph }, n) => graph.GraphBuilder.directed().immutable().putEdge(0, n).build();

/** Each makes, from a copy of the packages, a value that differs for 1 and 2. */
const VALUES = {
  HashCode: ({ hashing }, n) => hashing.murmur3_128().hashInt(n),
  ImmutableSet: ({ collect }, n) => collect.ImmutableSet.of(n),
  ImmutableMap: ({ collect }, n) => collect.ImmutableMap.of('a', n),
  ImmutableSortedSet: ({ collect }, n) => collect.ImmutableSortedSet.of(n),
  ImmutableSortedMap: ({ collect }, n) => collect.ImmutableSortedMap.of('a', n),
  Range: ({ collect }, n) => collect.Range.closed(0, n),
  EndpointPair: ({ graph }, n) => graph.EndpointPair.unordered(0, n),
  ImmutableGraph: edge,
  HostAndPort: ({ net }, n) => net.HostAndPort.fromParts('a', n),
  HostSpecifier: ({ net }, n) => net.HostSpecifier.from(`a${n}.com`),
  InetAddress: ({ net }, n) => net.InetAddress.forString(`::${n}`),
  InternetDomainName: ({ net }, n) => net.InternetDomainName.from(`a${n}.com`),
  Cidr: ({ net }, n) => net.Cidr.fromString(`${n}.0.0.0/8`),
  CidrSet: ({ net }, n) => net.CidrSet.fromText(`${n}.0.0.0/8`),
  TypeToken: ({ reflect }, n) => reflect.TypeToken.named(`T${n}`),
  Invokable: ({ reflect }, n) => reflect.Invokable.from(n === 1 ? Math.min : Math.max),
};

describe.each(Object.entries(VALUES))('%s', (name, make) => {
  const [one, same, fromCommonJs, other] = [make(esm, 1), make(esm, 1), make(cjs, 1), make(esm, 2)];

  test('is a key by value in Immutable.js, in a HashMap and in a graph', () => {
    // Up to eight entries, Immutable.js does not hash.
    const filler = Array.from({ length: 20 }, (_, n) => [n, n]);
    const graph = esm.graph.GraphBuilder.directed().build();
    graph.addNode(one);
    const holders = [Immutable.Map(filler).set(one, 1), new esm.collect.HashMap([[one, 1]]), graph.nodes()];
    for (const holder of holders) {
      expect([same, fromCommonJs, other].map((key) => holder.has(key))).toEqual([true, true, false]);
    }
  });

  test('is told from an unequal one by assertions, and named by console.log', () => {
    expect([isDeepStrictEqual(one, same), isDeepStrictEqual(one, other)]).toEqual([true, false]);
    expect(one).toEqual(same);
    expect(one).not.toEqual(other);
    expect(inspect(one)).toMatch(new RegExp(`^${name} `));
    expect(JSON.stringify(one)).not.toBe(JSON.stringify(other));
  });

  test("is left as it is by Vue's reactive", () => {
    const state = reactive({ value: one });
    const isFirst = computed(() => state.value.equals(same));
    expect(state.value).toBe(one);
    expect(isFirst.value).toBe(true);
    state.value = other;
    expect(isFirst.value).toBe(false);
  });
});

test('under CommonJS, the /node subpath shares its classes with the core', async () => {
  const { HttpServerService } = createRequire(import.meta.url)('@psidium/service/node');
  const http = new HttpServerService(createServer(), { host: '127.0.0.1', port: 0 });
  expect(http).toBeInstanceOf(cjs.service.AbstractService);
  await http.startAsync().awaitRunning();
  await expect(http.awaitTerminated({ timeout: 0 })).rejects.toBeInstanceOf(cjs.service.ServiceTimeoutError);
  await http.stopAsync().awaitTerminated();
  await expect(http.awaitRunning()).rejects.toBeInstanceOf(cjs.service.ServiceStateError);
});

test("Immutable.js's values are keys by value in ours", () => {
  const map = new esm.collect.HashMap([[Immutable.List([1, 2]), 'found']]);
  expect([map.get(Immutable.List([1, 2])), map.get(Immutable.List([2, 1]))]).toEqual(['found', undefined]);
});

test("mutable objects keep working inside Vue's reactive", async () => {
  const { cache, collect, graph, hashing, service, strings } = esm;
  const state = reactive({
    tree: new collect.TreeMap(),
    graph: graph.GraphBuilder.directed().build(),
    seen: hashing.BloomFilter.create(hashing.stringFunnel(), 100),
    manager: new service.ServiceManager([service.createService({})]),
    lengths: cache.CacheBuilder.newBuilder().build((word) => word.length),
    splitter: strings.Splitter.on(','),
  });
  for (const word of state.splitter.split('b,a')) {
    state.tree.set(word, 1);
    state.graph.putEdge('start', word);
    state.seen.put(word);
  }
  expect(state.lengths.get('ab')).toBe(2);
  expect(state.tree.firstKey()).toBe('a');
  expect([...state.graph.successors('start')]).toEqual(['b', 'a']);
  expect(state.seen.mightContain('a')).toBe(true);
  await state.manager.startAsync().awaitHealthy();
  expect(state.manager.isHealthy()).toBe(true);
  await state.manager.stopAsync().awaitStopped();
});

test.each(NAMES)('each class and function of %s keeps its name, in both copies', (name) => {
  const exported = [esm, cjs].flatMap((copy) => Object.entries(copy[name]));
  const functions = exported.filter(([, value]) => typeof value === 'function');
  expect(functions.map(([, value]) => value.name)).toEqual(functions.map(([key]) => key));
});

test('a cycle of object nodes shows their contents', () => {
  const [build, lint] = [{ task: 'build' }, { task: 'lint' }];
  const tasks = esm.graph.GraphBuilder.directed()
    .immutable()
    .putEdge(build, lint)
    .putEdge(lint, build)
    .build();
  expect(() => esm.graph.topologicalSort(tasks)).toThrow(
    '{ task: "build" } -> { task: "lint" } -> { task: "build" }',
  );
});
