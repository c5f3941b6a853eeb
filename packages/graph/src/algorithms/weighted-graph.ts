/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { checkFunction, invalidState, type EquivalenceOptions } from '@psidium/internal';
import type { Side } from '../core/edge-table';
import type { GraphStore } from '../core/graph-store';
import { recordsOf, type Bundle } from '../core/network-store';
import { isGraph, kindOf } from '../model/kinds';
import { equivalenceFor, type Successors } from './successors';
import { denseGraph, lazyGraph, type LazyGraph } from './to-dense';
import { checkWeight, type WeightOptions } from './weights';

/** A graph or a successor function as a search for paths sees it. */
export class WeightedGraph<N> {
  readonly store: GraphStore<N, unknown>;
  readonly side: Side;
  readonly explore: LazyGraph<N>['explore'];
  readonly isNetwork: boolean;
  /** Whether the store's values are the weights, and have been checked. */
  readonly readsValues: boolean;
  /** In a network: the lightest edge of the bundle that was weighed last. */
  lightest: unknown;
  readonly #weight: WeightOptions<N, unknown>['weight'];
  readonly #hasValues: boolean;
  readonly #version: number;

  constructor(
    source: Successors<N>,
    { weight, equivalence }: WeightOptions<N, unknown> & EquivalenceOptions<N>,
  ) {
    if (weight !== undefined) checkFunction(weight, 'weight');
    if (equivalence !== undefined) equivalenceFor(source, equivalence);
    const graph: LazyGraph<N> = isGraph<N>(source) ? denseGraph(source) : lazyGraph(source, equivalence);
    this.store = graph.store;
    this.side = graph.side;
    this.explore = graph.explore;
    this.isNetwork = kindOf(source) === 'Network';
    this.#hasValues = kindOf(source) === 'ValueGraph';
    this.#weight = weight;
    this.#version = graph.store.version;
    this.readsValues = this.#hasValues && !weight;
    if (this.readsValues && !this.store.weighable) this.#checkValues();
  }

  /** The id of a node that the caller named. A successor function cannot tell us that it lacks one. */
  idOf(node: N, name: string): number {
    const { store } = this;
    if (this.explore && store.idOf(node, name) < 0) store.addNode(node);
    return store.require(node, name);
  }

  /** The weight of an edge, taken from one node to another. */
  weigh(from: number, to: number, edge: number): number {
    const value = this.store.edges.values[edge];
    if (this.readsValues) return value as number;
    if (!this.isNetwork) return this.#ask(from, to, this.#hasValues ? value : undefined);
    let least = Infinity;
    for (const record of recordsOf(value as Bundle<N, unknown>)) {
      const own = this.#ask(from, to, record.edge);
      if (own < least) this.lightest = record.edge;
      least = Math.min(least, own);
    }
    return least;
  }

  /** To follow each call of the user's functions, after which ids might mean other nodes. */
  checkUnchanged(): void {
    if (!this.explore && this.store.version !== this.#version) {
      throw invalidState('the graph changed during the search');
    }
  }

  #ask(from: number, to: number, detail: unknown): number {
    const weight = this.#weight;
    if (!weight) return 1;
    const u = this.store.nodes.at(from);
    const v = this.store.nodes.at(to);
    const answer = checkWeight(weight(u, v, detail), u, v, 0);
    this.checkUnchanged();
    return answer;
  }

  /** A search that stops early would miss a negative edge further on, and give a wrong answer. */
  #checkValues(): void {
    const { nodes, edges } = this.store;
    const { far, values } = edges;
    for (let edge = 1; edge < values.length; edge++) {
      const value = values[edge];
      if (typeof value === 'number' && value >= 0) continue;
      const half = edge * 2 + this.side;
      checkWeight(value, nodes.at(far[half ^ 1]!), nodes.at(far[half]!), 0);
    }
    this.store.weighable = true;
  }
}
