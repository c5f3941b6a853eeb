// Every stored format of docs/limits.md. Run in a project, it uses the packages that are installed there:
//   node stored-formats.mjs write RELEASE…   prints a fixture of the formats that those releases brought
//   node stored-formats.mjs open FIXTURE     prints what is wrong with each format of a fixture
import { deepStrictEqual } from 'node:assert';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { argv, stdout } from 'node:process';
import * as collect from '@psidium/collect';
import * as graph from '@psidium/graph';
import * as hashing from '@psidium/hashing';
import * as net from '@psidium/net';
import * as strings from '@psidium/strings';

const { Range } = collect;
const KEYS = ['', 'a', 'ripe 🥝', 'x'.repeat(300), 'é'.repeat(5000)];
const PAIRS = [
  ['b', 1],
  ['a', 2],
];

/** A value that is saved as JSON, and read back by `open`. */
const json = (make, open) => ({ make, save: (value) => JSON.parse(JSON.stringify(value)), open });
/** A result that users keep, and expect to compute again. */
const result = (compute) => ({ make: () => KEYS.map((key) => String(compute(key))), save: (value) => value });
const each = (names, format) => Object.fromEntries(names.map((name) => [name, format(name)]));
const many = (make, open) => json(make, (saved) => saved.map((one) => open(one)));

function withEdges(built, add) {
  built.addNode('alone');
  for (const [u, v, detail] of [
    ['a', 'b', 1.5],
    ['b', 7, 'text'],
    [7, '7', true],
  ])
    add(built, u, v, detail);
  return built;
}

function bloomFilter(strategy) {
  const open = (bytes) => hashing.BloomFilter.fromBytes(bytes, hashing.stringFunnel());
  return {
    make() {
      const empty = hashing.BloomFilter.create(hashing.stringFunnel(), 20, 0.001);
      const filter = open(empty.toBytes().fill(strategy, 0, 1));
      for (const key of KEYS) filter.put(key);
      return filter;
    },
    save: (filter) => Buffer.from(filter.toBytes()).toString('hex'),
    open: (saved) => open(Buffer.from(saved, 'hex')),
  };
}

const space = (make, open) =>
  json(
    () => make().slice(1, 3),
    (saved) => open(saved).slice(BigInt(saved.from), BigInt(saved.to)),
  );

/** By the commit that first released them. Those that are still to be released go under `next`. */
const FORMATS = {
  '34bf8bc': {
    ...each(
      [
        'adler32',
        'crc32',
        'crc32c',
        'farmHashFingerprint64',
        'fingerprint2011',
        'md5',
        'murmur3_128',
        'murmur3_32_fixed',
        'sha1',
        'sha256',
        'sha384',
        'sha512',
        'sipHash24',
        'xxHash64',
        'xxh3_64',
      ],
      (name) => result((key) => hashing[name]().hashString(key)),
    ),
    ...each(['hmacMd5', 'hmacSha1', 'hmacSha256', 'hmacSha512'], (name) =>
      result((key) => hashing[name]('key').hashString(key)),
    ),
    'seeded hashes': result((key) =>
      hashing
        .concatenating(
          ['murmur3_128', 'murmur3_32_fixed', 'xxHash64', 'xxh3_64'].map((name) => hashing[name](42)),
        )
        .newHasher()
        .putLong(-7n)
        .putDouble(0.1)
        .putUnencodedChars(key)
        .hash(),
    ),
    ...each(['combineOrdered', 'combineUnordered'], (name) =>
      result((key) => hashing[name]([key, 'b'].map((text) => hashing.md5().hashString(text)))),
    ),
    ...each(['kafkaPartition', 'icebergBucket'], (name) => result((key) => hashing[name](key, 1000))),
    cassandraToken: result((key) => hashing.cassandraToken(`${key}.`)),
    consistentHash: result((key) => hashing.consistentHash(hashing.md5().hashString(key), 1000)),
    'ring position': result((key) => hashing.HashGenerator.getHashFactory(4, 16).saltedHashes(key, 2)),
    'choice of server': result((key) => hashing.RendezvousHash.from(['a', ['b', 2], 'c']).serversFor(key)),
    HashCode: json(
      () => hashing.sha1().hashString('a'),
      (saved) => hashing.HashCode.fromString(saved),
    ),
    RendezvousHash: json(
      () => hashing.RendezvousHash.from(PAIRS),
      (saved) => hashing.RendezvousHash.from(saved),
    ),
    HashGenerator: json(
      () => hashing.HashGenerator.getHashFactory(4, 16, 'MD5'),
      (saved) => hashing.HashGenerator.getHashFactory(...saved),
    ),
    BloomFilter: bloomFilter(1),
    'BloomFilter, by the older strategy': bloomFilter(0),

    ...each(['HashSet', 'TreeSet'], (name) =>
      json(
        () => new collect[name](['b', 'a']),
        (saved) => new collect[name](saved),
      ),
    ),
    ...each(['HashMap', 'TreeMap', 'BiMap'], (name) =>
      json(
        () => new collect[name](PAIRS),
        (saved) => new collect[name](saved),
      ),
    ),
    ...each(['ImmutableSet', 'ImmutableSortedSet'], (name) =>
      json(
        () => collect[name].of('b', 'a'),
        (saved) => collect[name].copyOf(saved),
      ),
    ),
    ...each(['ImmutableMap', 'ImmutableSortedMap'], (name) =>
      json(
        () => collect[name].copyOf(PAIRS),
        (saved) => collect[name].copyOf(saved),
      ),
    ),
    ...each(['ListMultimap', 'SetMultimap'], (name) =>
      json(
        () => new collect[name]([...PAIRS, ['b', 1], ['b', 3]]),
        (saved) => new collect[name](saved),
      ),
    ),
    Multiset: json(
      () => new collect.Multiset(['a', 'b', 'a']),
      (saved) => collect.Multiset.fromJSON(saved),
    ),
    Table: json(
      () =>
        new collect.Table([
          ['r', 'c', 1],
          ['s', 'c', 2],
        ]),
      (saved) => new collect.Table(saved),
    ),
    Range: many(
      () => [
        Range.closedOpen(1, 5),
        Range.openClosed('a', 'b'),
        Range.all(),
        Range.atMost(2n ** 70n),
        Range.greaterThan(new Date(0)),
        Range.closed(0, Infinity),
      ],
      (saved) => Range.fromJSON(saved),
    ),
    RangeSet: json(
      () => new collect.RangeSet([Range.closed(1, 2), Range.atLeast(5)]),
      (saved) => collect.RangeSet.fromJSON(saved),
    ),
    RangeMap: json(
      () => new collect.RangeMap([[Range.closedOpen(1, 2), 'a']]),
      (saved) => collect.RangeMap.fromJSON(saved),
    ),
    cartesianProduct: space(
      () => collect.cartesianProduct([1, 2], ['a', 'b']),
      ({ axes }) => collect.cartesianProduct(...axes),
    ),
    combinations: space(
      () => collect.combinations([1, 2, 3], 2),
      ({ items, k }) => collect.combinations(items, k),
    ),
    ...each(['powerSet', 'permutations'], (name) =>
      space(
        () => collect[name]([1, 2, 3]),
        ({ items }) => collect[name](items),
      ),
    ),

    ...Object.fromEntries(
      [
        ['HostAndPort', 'fromString', ['[::1]:80', 'example.com']],
        ['HostSpecifier', 'from', ['::1', 'bücher.example.org']],
        ['InternetDomainName', 'from', ['www.example.co.uk']],
        ['InetAddress', 'forString', ['192.0.2.1', '2001:db8:0:0:1:0:0:1', 'fe80::1%eth0', '::']],
        ['Cidr', 'fromString', ['10.0.0.0/8', '2001:db8::/32']],
      ].map(([name, parser, texts]) => {
        const parse = (text) => net[name][parser](text);
        return [name, many(() => texts.map(parse), parse)];
      }),
    ),
    CidrSet: json(
      () => net.CidrSet.fromText('::1, 10.0.0.0/8'),
      (saved) => net.CidrSet.from(saved),
    ),
    SuffixList: many(
      () => [net.SuffixList.builtIn().withRules(['*.corp.example']), net.SuffixList.fromText('com\n!a.com')],
      (saved) => net.SuffixList.fromJSON(saved),
    ),

    Graph: json(
      () => withEdges(graph.GraphBuilder.directed().build(), (to, u, v) => to.putEdge(u, v)),
      (saved) => graph.graphFromJSON(saved),
    ),
    ValueGraph: json(
      () =>
        withEdges(graph.ValueGraphBuilder.undirected().allowsSelfLoops(true).build(), (to, ...edge) =>
          to.putEdgeValue(...edge),
        ),
      (saved) => graph.valueGraphFromJSON(saved),
    ),
    Network: json(
      () =>
        withEdges(graph.NetworkBuilder.directed().allowsParallelEdges(true).build(), (to, ...edge) =>
          to.addEdge(...edge),
        ),
      (saved) => graph.networkFromJSON(saved),
    ),
    EndpointPair: json(
      () => graph.EndpointPair.ordered('a', 1),
      (saved) => graph.EndpointPair.ordered(...saved),
    ),
    CaseFormat: json(
      () => strings.CaseFormat.LOWER_CAMEL,
      (saved) => strings.CaseFormat.valueOf(saved),
    ),
  },
  next: {
    CidrMap: json(
      () =>
        new net.CidrMap([
          ['10.0.0.0/8', 'company'],
          ['10.1.0.0/16', { floor: 2 }],
          ['2001:db8::/32', 7],
        ]),
      (saved) => new net.CidrMap(saved),
    ),
    ...each(['crc64Nvme', 'murmur3_32', 'xxHash32', 'xxh3_128'], (name) =>
      result((key) => hashing[name]().hashString(key)),
    ),
    redisSlot: result((key) => hashing.redisSlot(key)),
    librdkafkaPartition: result((key) => hashing.librdkafkaPartition(`${key}.`, 1000)),
    sparkHash: result((key) => hashing.sparkHash([key, key.length, 1n, { type: 'double', value: 0.1 }])),
    'icebergBucket of a decimal': result((key) =>
      hashing.icebergBucket({ type: 'decimal(9,2)', value: -key.length }, 1000),
    ),
    'ring position by SHA-3': result((key) =>
      hashing.HashGenerator.getHashFactory(4, 16, 'sha3-256').hash(key),
    ),
    'choice of memcached server': result((key) => hashing.KetamaRing.from(PAIRS).serverFor(key)),
    KetamaRing: json(
      () => hashing.KetamaRing.from(PAIRS),
      (saved) => hashing.KetamaRing.from(saved),
    ),
    'HashCode in base64': {
      make: () => hashing.sha1().hashString('a'),
      save: (code) => code.toBase64(),
      open: (saved) => hashing.HashCode.fromBase64(saved),
    },
    ...each(['ImmutableListMultimap', 'ImmutableSetMultimap', 'ImmutableBiMap'], (name) =>
      json(
        () => collect[name].copyOf(PAIRS),
        (saved) => collect[name].copyOf(saved),
      ),
    ),
    ...each(['ImmutableMultiset', 'TreeMultiset'], (name) =>
      json(
        () => collect[name].fromJSON(PAIRS),
        (saved) => collect[name].fromJSON(saved),
      ),
    ),
    ImmutableTable: json(
      () => collect.ImmutableTable.of('r', 'c', 1),
      (saved) => collect.ImmutableTable.copyOf(saved),
    ),
    ImmutableRangeSet: json(
      () => collect.ImmutableRangeSet.of(Range.closed(1, 2)),
      (saved) => collect.ImmutableRangeSet.fromJSON(saved),
    ),
    ImmutableRangeMap: json(
      () => collect.ImmutableRangeMap.of(Range.closed(1, 2), 'a'),
      (saved) => collect.ImmutableRangeMap.fromJSON(saved),
    ),
    RangeMultimap: json(
      () => new collect.RangeMultimap(PAIRS.map(([value, from]) => [Range.atLeast(from), value])),
      (saved) => collect.RangeMultimap.fromJSON(saved),
    ),
    MinMaxPriorityQueue: json(
      () => new collect.MinMaxPriorityQueue([2, 1]),
      (saved) => new collect.MinMaxPriorityQueue(saved),
    ),
    EvictingQueue: json(
      () => new collect.EvictingQueue(2, [3, 2, 1]),
      (saved) => new collect.EvictingQueue(2, saved),
    ),
    cartesianProductOf: space(
      () => collect.cartesianProductOf({ n: [1, 2], s: ['a', 'b'] }),
      ({ axes, names }) =>
        collect.cartesianProductOf(Object.fromEntries(names.map((name, at) => [name, axes[at]]))),
    ),
    arrangements: space(
      () => collect.arrangements([1, 2, 3], 2),
      ({ items, k }) => collect.arrangements(items, k),
    ),
    listCombinations: space(
      () => collect.listCombinations([1, 2], 2, { repetition: true }),
      ({ items, k, repetition }) => collect.listCombinations(items, k, { repetition }),
    ),
    orderedPermutations: space(
      () => collect.orderedPermutations([2, 1, 1]),
      ({ items }) => collect.orderedPermutations(items),
    ),
  },
};

function write(releases) {
  const formats = releases.flatMap((commit) => Object.entries(FORMATS[commit.slice(0, 7)] ?? {}));
  return Object.fromEntries(formats.map(([name, { make, save }]) => [name, save(make())]));
}

function open(fixture) {
  const formats = Object.assign({}, ...Object.values(FORMATS));
  return Object.entries(fixture).flatMap(([name, saved]) => {
    const { make, save, open } = formats[name];
    try {
      deepStrictEqual(save(make()), saved);
      if (open) deepStrictEqual([open(saved), save(open(saved))], [make(), saved]);
      return [];
    } catch (error) {
      return `${name}: ${error.message}`;
    }
  });
}

const [command, ...args] = argv.slice(2);
stdout.write(
  JSON.stringify(
    command === 'write' ? write(args) : open(JSON.parse(readFileSync(args[0], 'utf8'))),
    null,
    1,
  ),
);
