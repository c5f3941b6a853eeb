import type { Key } from './functions/callable';
import type { Method } from './functions/member';

export interface Store<Declaration> {
  readonly functions: WeakMap<object, Declaration>;
  readonly methods: Readonly<Record<Method['kind'], WeakMap<object, Map<Key, Declaration>>>>;
}

/**
 * What every loaded copy of the package shares, whatever its version: fields may be added, and none may change.
 * Nothing is written to users' classes, so they may be frozen. `declarations` and `tokens` each know the type of what they keep here.
 */
export interface Registry<Declaration = unknown, SupertypeRule = unknown> {
  /** Goes up with each declaration, so that an `Invokable` knows when to look again. */
  revision: number;
  /** From decorators, by their class's metadata and by the function or class that they were given. */
  readonly decorated: Store<Declaration>;
  /** From plain calls: by function or class, and for a method by the class that it was asked of. */
  readonly called: Store<Declaration>;
  /** Methods whose decorators were given no metadata. */
  readonly unplaced: Pick<Method, 'kind' | 'key' | 'fn'>[];
  readonly classSupertypes: WeakMap<object, readonly SupertypeRule[]>;
  readonly namedSupertypes: Map<string, readonly SupertypeRule[]>;
}

let shared: Registry | undefined;

export function registry(): Registry {
  return (shared ??= (globalThis as Record<symbol, Registry | undefined>)[Symbol.for('psidium.reflect')] ??=
    {
      revision: 0,
      decorated: newStore(),
      called: newStore(),
      unplaced: [],
      classSupertypes: new WeakMap(),
      namedSupertypes: new Map(),
    });
}

function newStore(): Store<unknown> {
  return { functions: new WeakMap(), methods: { method: new WeakMap(), static: new WeakMap() } };
}
