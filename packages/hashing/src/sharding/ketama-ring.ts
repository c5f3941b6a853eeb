import {
  BY_FACTORY,
  checkByFactory,
  checkInteger,
  checkString,
  describe,
  HASHED_AS,
  hashOfString,
  hasTag,
  Inspectable,
  invalidSyntax,
  limitExceeded,
  type Bytes,
} from '@psidium/internal';
import { asNodeSends, hashKey } from '../core/key';
import { md5 } from '../functions/message-digests';
import { areSameServers, readServers, serversWithout, type WeightedServer } from './server-list';

/** A point is one number, its position times this plus its server's index, so a tie goes to the earlier server. */
const MAX_SERVERS = 0x10000;

const POINTS_A_SERVER = 160;
const POINTS_A_DIGEST = 4;

const MAX_PORT = 0xffff;

/** A list, a URL, a path or a misspelled port would be hashed as a host that no other client has. */
function isAddress(name: string): boolean {
  if (/[\s,/]/.test(name)) return false;
  const [host, port, ...more] = name.split(':');
  // More colons are an IPv6 address, unless they are libmemcached's host:port:weight.
  if (more.length > 0) return !/^[^:]+:\d+:\d+$/.test(name);
  return host !== '' && (port === undefined || (/^[1-9]\d*$/.test(port) && Number(port) <= MAX_PORT));
}

function serverOf(name: string, weight: number): WeightedServer {
  checkString(name, 'a server name');
  if (!isAddress(name)) {
    throw invalidSyntax(`a server name must be one host or host:port, got ${describe(name)}`);
  }
  checkInteger(weight, `the weight of ${describe(name)}`, 1, 0xffffffff);
  return Object.freeze({ name, weight });
}

/** libmemcached leaves the default port out of what it hashes. */
function idOf(name: string): string {
  return name.replace(/:11211$/, '');
}

/** Each step is rounded to single precision, as in libmemcached, where 25 equal servers get 39 each and not 40. */
function digestCount(weight: number, totalWeight: number, servers: number): number {
  const share = Math.fround(Math.fround(weight) / Math.fround(totalWeight));
  return Math.floor(Math.fround((Math.fround(share * POINTS_A_SERVER) / POINTS_A_DIGEST) * servers));
}

function pointsOf(servers: readonly WeightedServer[]): Float64Array {
  const totalWeight = servers.reduce((total, server) => total + server.weight, 0);
  const points: number[] = [];
  for (const [index, { name, weight }] of servers.entries()) {
    const id = idOf(name);
    for (let salt = digestCount(weight, totalWeight, servers.length) - 1; salt >= 0; salt--) {
      const { word0, word1, word2, word3 } = md5().hashString(`${id}-${salt}`);
      for (const word of [word0, word1, word2, word3]) points.push((word >>> 0) * MAX_SERVERS + index);
    }
  }
  return Float64Array.from(points).sort();
}

/**
 * An immutable ring of memcached servers, which picks the one that libmemcached does under
 * `MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED`. A look-up takes O(log n). With unequal weights, a change to one server also
 * moves some keys between the others; where no other client must agree, `RendezvousHash` does not.
 *
 * @example
 * const ring = KetamaRing.from(['cache-a:11211', ['cache-b:11212', 2]]);
 * ring.serverFor('user:42');
 */
export class KetamaRing extends Inspectable {
  /** @internal In the order given, which breaks ties. */
  readonly members: readonly WeightedServer[];
  readonly #points: Float64Array;

  private constructor(token: object, members: WeightedServer[]) {
    super();
    checkByFactory(token, 'KetamaRing.from');
    if (members.length > MAX_SERVERS) {
      throw limitExceeded(`a ring is limited to ${MAX_SERVERS} servers, got ${members.length}`);
    }
    this.members = Object.freeze(members);
    this.#points = pointsOf(members);
  }

  /**
   * @param servers at least one: names, which have a weight of 1, or `[name, weight]` pairs with a whole weight, such
   * as what {@link toJSON} gave. A name is `host` or `host:port`, spelled as the other clients have it.
   */
  static from(servers: Iterable<string | readonly [name: string, weight: number]>): KetamaRing {
    return new KetamaRing(BY_FACTORY, readServers(servers, serverOf, idOf));
  }

  /** The number of servers. */
  get size(): number {
    return this.members.length;
  }

  /** A fresh map of each name to its weight, in the order given. */
  servers(): Map<string, number> {
    return new Map(this.toJSON());
  }

  /** The server that owns a key, given as text or bytes. */
  serverFor(key: string | Bytes): string {
    const points = this.#points;
    const least = hashKey(md5(), asNodeSends(key)).asUint32() * MAX_SERVERS;
    let low = 0;
    for (let high = points.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((points[middle] as number) < least) low = middle + 1;
      else high = middle;
    }
    const point = points[low % points.length] as number;
    return (this.members[point % MAX_SERVERS] as WeightedServer).name;
  }

  /** A copy with this server added last, or with its weight changed. */
  withServer(name: string, weight = 1): KetamaRing {
    const added = serverOf(name, weight);
    const members = this.members.map((server) => (idOf(server.name) === idOf(name) ? added : server));
    return new KetamaRing(BY_FACTORY, members.includes(added) ? members : [...members, added]);
  }

  /** A copy without this server, which must be there and must not be the last. */
  withoutServer(name: string): KetamaRing {
    return new KetamaRing(BY_FACTORY, serversWithout(this.members, name, idOf));
  }

  /** Whether `other` has the same names with the same weights, in the same order. */
  equals(other: unknown): boolean {
    return hasTag(other, 'KetamaRing') && areSameServers(this.members, (other as KetamaRing).members);
  }

  hashCode(): number {
    return hashOfString(this.toJSON().join());
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return this.toJSON().flat();
  }

  /** The `[name, weight]` pairs, which {@link KetamaRing.from} reads. */
  toJSON(): [name: string, weight: number][] {
    return this.members.map(({ name, weight }) => [name, weight]);
  }

  get [Symbol.toStringTag](): string {
    return 'KetamaRing';
  }
}
