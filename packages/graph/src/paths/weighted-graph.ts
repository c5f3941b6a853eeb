/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { describeElement, invalidState, invalidValue, limitExceeded, wrongType } from '@psidium/internal';
import { equivalenceFor, type Successors } from '../algorithms/successors';
import { denseGraph, lazyGraph, type LazyGraph } from '../algorithms/to-dense';
import { checkWeight, type WeightOptions } from '../algorithms/weights';
import type { Side } from '../core/edge-table';
import { pairOf } from '../core/endpoint-pair';
import type { GraphStore } from '../core/graph-store';
import { recordsOf, type Bundle } from '../core/network-store';
import { isGraph, kindOf } from '../model/kinds';
import type { ShortestPathOptions } from './search-options';

/** Whether a search may not go from one node to another. Where edges may be parallel, it is asked for each edge object. */
export type Barrier = (from: number, to: number, edge: unknown) => boolean;

/** A graph or a successor function, with a call's checked options, as a search for paths sees it. */
export class WeightedGraph<N> {
  readonly store: GraphStore<N, unknown>;
  readonly side: Side;
  readonly explore: LazyGraph<N>['explore'];
  readonly isNetwork: boolean;
  /** Whether the store's values are the weights, and have been checked. */
  readonly readsValues: boolean;
  readonly maxNodes: number;
  readonly maxDistance: number;
  /** In a network: the lightest edge of the bundle that was weighed last. */
  lightest: unknown;
  readonly #pairSide: Side | undefined;
  readonly #weight: WeightOptions<N, unknown>['weight'];
  readonly #leastWeight: number;
  readonly #hasValues: boolean;
  readonly #version: number;

  constructor(source: Successors<N>, options: ShortestPathOptions<N, never>) {
    const { weight, equivalence, negativeWeights } = options as ShortestPathOptions<N, unknown>;
    if (equivalence !== undefined) equivalenceFor(source, equivalence);
    const graph: LazyGraph<N> = isGraph<N>(source) ? denseGraph(source) : lazyGraph(source, equivalence);
    const kind = kindOf(source);
    this.store = graph.store;
    this.side = graph.side;
    this.explore = graph.explore;
    this.isNetwork = kind === 'Network';
    this.maxNodes = options.maxNodes ?? Infinity;
    this.maxDistance = options.maxDistance ?? Infinity;
    this.#pairSide = graph.pairSide;
    this.#hasValues = kind === 'ValueGraph';
    this.#weight = weight;
    this.#leastWeight = negativeWeights ? -Number.MAX_VALUE : 0;
    this.#version = graph.store.version;
    this.readsValues = this.#hasValues && !weight && !negativeWeights;
    this.checkValues();
  }

  /** The id of a node that the caller named. A successor function cannot tell us that it lacks one. */
  idOf(node: N, name: string): number {
    const { store } = this;
    if (this.explore && store.idOf(node, name) < 0) store.addNode(node);
    return store.require(node, name);
  }

  /** The first half of the edges that leave a node. With a successor function, this may add nodes and edges. */
  firstHalf(id: number): number {
    const { edges } = this.store;
    if (this.explore && !edges.first(id, 0)) this.explore(id);
    return edges.first(id, this.side);
  }

  /** The weight of an edge, taken from one node to another. What is barred weighs `Infinity`. */
  weigh(from: number, to: number, edge: number, isBarred?: Barrier): number {
    const value = this.store.edges.values[edge];
    if (this.isNetwork && this.#pairSide === undefined)
      return this.#weighBundle(from, to, value as Bundle<N, unknown>, isBarred);
    if (isBarred?.(from, to, undefined)) return Infinity;
    if (this.readsValues) return value as number;
    if (this.isNetwork) return this.#ask(from, to, (this.lightest = this.#pairAt(edge)));
    return this.#ask(from, to, this.#hasValues ? value : undefined);
  }

  /** Makes a function of ids from the caller's heuristic, which checks its answers. */
  estimator(heuristic: (node: N) => number): (id: number) => number {
    return (id) => {
      const node = this.store.nodes.at(id);
      const remaining: unknown = heuristic(node);
      this.checkUnchanged();
      if (typeof remaining === 'number' && remaining >= 0) return remaining;
      const subject = `the heuristic for ${describeElement(node)}`;
      if (typeof remaining !== 'number') throw wrongType(subject, 'a number', remaining);
      throw invalidValue(`${subject} must not be negative or NaN, got ${remaining}`);
    };
  }

  /** Refuses to go on once a search has reached too many nodes. */
  checkReached(count: number): void {
    if (count <= this.maxNodes) return;
    const { nodes, rules } = this.store;
    const mayRepeat = this.explore && !rules.equivalence && typeof nodes.at(0) === 'object';
    const hint = mayRepeat ? '; if equal nodes are made afresh, pass { equivalence: byContents() }' : '';
    throw limitExceeded(`the search reached more than ${this.maxNodes} nodes, which is its maxNodes${hint}`);
  }

  /** To follow each call of the user's functions, after which ids might mean other nodes. */
  checkUnchanged(): void {
    if (!this.explore && this.store.version !== this.#version) {
      throw invalidState('the graph changed during the search');
    }
  }

  /** A search that stops early would miss a negative edge further on, and give a wrong answer. */
  checkValues(): void {
    if (!this.readsValues || this.store.weighable) return;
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

  #weighBundle(from: number, to: number, bundle: Bundle<N, unknown>, isBarred: Barrier | undefined): number {
    let least = Infinity;
    for (const { edge } of recordsOf(bundle)) {
      const own = isBarred?.(from, to, edge) ? Infinity : this.#ask(from, to, edge);
      if (own < least) this.lightest = edge;
      least = Math.min(least, own);
    }
    return least;
  }

  #pairAt(edge: number): unknown {
    const { nodes, edges, rules } = this.store;
    const half = edge * 2 + this.#pairSide!;
    return pairOf(nodes.at(edges.far[half ^ 1]!), nodes.at(edges.far[half]!), rules);
  }

  #ask(from: number, to: number, detail: unknown): number {
    const weight = this.#weight;
    if (!weight && !this.#hasValues) return 1;
    const u = this.store.nodes.at(from);
    const v = this.store.nodes.at(to);
    const answer = checkWeight(weight ? weight(u, v, detail) : detail, u, v, this.#leastWeight);
    this.checkUnchanged();
    return answer;
  }
}
