import { BY_FACTORY, checkByFactory, hasTag } from '@psidium/internal';
import type { NetworkStore } from '../core/network-store';
import { copyNetworkStore } from './copy-network-store';
import { hashOfGraph } from './hash-of-graph';
import { ImmutableGraph } from './immutable-graph';
import { checkKind } from './kinds';
import { NetworkView } from './network-view';
import type { Network } from './types';

/**
 * A {@link Network} that never changes, and so compares by value as an element, a key or a node.
 *
 * @example
 * const flights = NetworkBuilder.directed<string, string>().immutable().addEdge('LIS', 'GRU', 'TP87').build();
 * flights.incidentNodes('TP87').target(); // 'GRU'
 */
export class ImmutableNetwork<N, E> extends NetworkView<N, E> {
  readonly #store: NetworkStore<N, E>;
  #hashCode: number | undefined;

  private constructor(token: object, store: NetworkStore<N, E>) {
    checkByFactory(token, 'ImmutableNetwork.copyOf');
    super(store);
    this.#store = store;
  }

  /** A snapshot of `network`, in linear time, or `network` itself if it is an `ImmutableNetwork`. */
  static copyOf<N, E>(network: Network<N, E>): ImmutableNetwork<N, E> {
    checkKind(network, 'Network');
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- its tag says that it is one
    if (hasTag(network, 'ImmutableNetwork')) return network as ImmutableNetwork<N, E>;
    return new ImmutableNetwork(BY_FACTORY, copyNetworkStore(network));
  }

  get [Symbol.toStringTag](): string {
    return 'ImmutableNetwork';
  }

  asGraph(): ImmutableGraph<N> {
    return new ImmutableGraph(BY_FACTORY, this.#store.links);
  }

  /** Agrees with `equals`, within one process. The first call takes linear time. */
  hashCode(): number {
    return (this.#hashCode ??= hashOfGraph(this));
  }
}
