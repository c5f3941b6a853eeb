// What the classes that choose among named, weighted servers have in common.
import { checkIterable, checkString, describe, invalidValue, wrongType } from '@psidium/internal';

export interface WeightedServer {
  readonly name: string;
  readonly weight: number;
}

/**
 * Reads names, which have a weight of 1, and `[name, weight]` pairs.
 *
 * @param idOf what no two servers may share
 */
export function readServers<S extends WeightedServer>(
  servers: Iterable<string | readonly [name: string, weight: number]>,
  serverOf: (name: string, weight: number) => S,
  idOf: (name: string) => string = String,
): S[] {
  checkIterable(servers, 'servers');
  const byId = new Map<string, S>();
  for (const entry of servers) {
    if (typeof entry !== 'string' && !(Array.isArray(entry) && (entry as unknown[]).length === 2)) {
      throw wrongType(`servers[${byId.size}]`, 'a name or a [name, weight] pair', entry);
    }
    const server = typeof entry === 'string' ? serverOf(entry, 1) : serverOf(entry[0], entry[1]);
    if (byId.has(idOf(server.name))) throw invalidValue(`servers has ${describe(server.name)} twice`);
    byId.set(idOf(server.name), server);
  }
  if (byId.size === 0) throw invalidValue('servers must not be empty');
  return [...byId.values()];
}

/** All but the named server, which must be there and must not be the last. */
export function serversWithout<S extends WeightedServer>(
  servers: readonly S[],
  name: string,
  idOf: (name: string) => string = String,
): S[] {
  checkString(name, 'name');
  const others = servers.filter((server) => idOf(server.name) !== idOf(name));
  if (others.length === servers.length) throw invalidValue(`there is no server ${describe(name)}`);
  if (others.length === 0) throw invalidValue(`${describe(name)} is the last server, and cannot be removed`);
  return others;
}

export function areSameServers(a: readonly WeightedServer[], b: readonly WeightedServer[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ name, weight }, at) => b[at]?.name === name && b[at].weight === weight)
  );
}
