import {
  BY_FACTORY,
  checkByFactory,
  checkInteger,
  checkString,
  checkType,
  describe,
  HASHED_AS,
  hasTag,
  Inspectable,
  invalidValue,
  type Bytes,
} from '@psidium/internal';
import type { HashCode } from '../core/hash-code';
import { hashKey } from '../core/key';
import { murmur3_128 } from '../functions/murmur3-128';
import { areSameServers, readServers, serversWithout, type WeightedServer } from './server-list';

/** Within these, a score neither overflows nor loses digits. */
const MIN_WEIGHT = 1e-100;
const MAX_WEIGHT = 1e100;

const murmur = /* @__PURE__ */ murmur3_128();

interface Server extends WeightedServer {
  readonly code: HashCode;
}

function serverOf(name: string, weight: number): Server {
  checkString(name, 'a server name');
  checkType(weight, `the weight of ${describe(name)}`, 'number');
  if (!(weight >= MIN_WEIGHT && weight <= MAX_WEIGHT)) {
    throw invalidValue(
      `the weight of ${describe(name)} must be from ${MIN_WEIGHT} to ${MAX_WEIGHT}, got ${weight}`,
    );
  }
  return Object.freeze({ name, weight, code: murmur.hashString(name) });
}

/** This decides where keys live, so it is a stored format. The manual gives it in Java. */
function score(server: Server, key: HashCode): number {
  const { code, weight } = server;
  const draw = murmur
    .newHasher()
    .putInt(key.word0)
    .putInt(key.word1)
    .putInt(code.word0)
    .putInt(code.word1)
    .hash();
  // The top 52 bits of the draw's first long, as a fraction strictly between 0 and 1.
  const uniform = ((draw.word1 >>> 0) * 2 ** 20 + (draw.word0 >>> 12) + 0.5) / 2 ** 52;
  return weight / -Math.log(uniform);
}

/**
 * Weighted rendezvous hashing: an immutable choice among named servers, each taking keys in proportion to its
 * weight. When a server leaves, joins or changes weight, only keys of that server move. The order in which servers
 * are given does not matter. A look-up takes time in proportion to their number.
 *
 * @example
 * const cluster = RendezvousHash.from(['cache-a', 'cache-b', ['cache-c', 2]]);
 * cluster.serverFor('user:42');
 * cluster.withoutServer('cache-b').serverFor('user:42');
 */
export class RendezvousHash extends Inspectable {
  /** @internal Sorted by name, which breaks ties. */
  readonly members: readonly Server[];

  private constructor(token: object, members: Server[]) {
    super();
    checkByFactory(token, 'RendezvousHash.from');
    this.members = Object.freeze(members.sort((a, b) => (a.name < b.name ? -1 : 1)));
  }

  /**
   * @param servers at least one: names, which have a weight of 1, or `[name, weight]` pairs, such as a `Map`, the
   * result of `Object.entries`, or what {@link toJSON} gave. A name may appear only once.
   */
  static from(servers: Iterable<string | readonly [name: string, weight: number]>): RendezvousHash {
    return new RendezvousHash(BY_FACTORY, readServers(servers, serverOf));
  }

  /** The number of servers. */
  get size(): number {
    return this.members.length;
  }

  /** A fresh map of each name to its weight, sorted by name. */
  servers(): Map<string, number> {
    return new Map(this.toJSON());
  }

  /** The server that owns a key, given as text or bytes. */
  serverFor(key: string | Bytes): string {
    const code = hashKey(murmur, key);
    let owner = '';
    let best = 0;
    for (const server of this.members) {
      const next = score(server, code);
      if (next > best) {
        best = next;
        owner = server.name;
      }
    }
    return owner;
  }

  /**
   * The key's first `count` servers, or all if there are fewer: its owner, then the one that would take over, and
   * so on. Use them as replicas.
   */
  serversFor(key: string | Bytes, count: number = this.size): string[] {
    const code = hashKey(murmur, key);
    checkInteger(count, 'count', 0, Number.MAX_SAFE_INTEGER);
    return this.members
      .map((server) => ({ name: server.name, score: score(server, code) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count)
      .map(({ name }) => name);
  }

  /** A copy with this server added, or with its weight changed. */
  withServer(name: string, weight = 1): RendezvousHash {
    return new RendezvousHash(BY_FACTORY, [
      serverOf(name, weight),
      ...this.members.filter((server) => server.name !== name),
    ]);
  }

  /** A copy without this server, which must be there and must not be the last. */
  withoutServer(name: string): RendezvousHash {
    return new RendezvousHash(BY_FACTORY, serversWithout(this.members, name));
  }

  /** Whether `other` has the same names with the same weights. */
  equals(other: unknown): boolean {
    return hasTag(other, 'RendezvousHash') && areSameServers(this.members, (other as RendezvousHash).members);
  }

  hashCode(): number {
    return this.members.reduce((hash, server) => hash ^ server.code.hashCode(), 0);
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return this.toJSON().flat();
  }

  /** The `[name, weight]` pairs, sorted by name, which {@link RendezvousHash.from} reads. */
  toJSON(): [name: string, weight: number][] {
    return this.members.map(({ name, weight }) => [name, weight]);
  }

  get [Symbol.toStringTag](): string {
    return 'RendezvousHash';
  }
}
