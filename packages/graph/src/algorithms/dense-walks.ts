/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { BaseIterator } from '@psidium/internal';
import type { DenseGraph } from '../core/dense-graph';
import { checkUnchanged } from '../core/graph-store';
import { IdSet } from '../core/id-set';
import { depthFirst } from './walks';

/** Breadth-first order over one of our graphs, without the cost of a generator. */
export class DenseBreadthFirst<N> extends BaseIterator<N> {
  readonly #graph: DenseGraph<N>;
  readonly #version: number;
  readonly #seen: IdSet;
  readonly #queue: number[] = [];
  #returned = 0;
  #expanded = 0;
  #done = false;

  constructor(graph: DenseGraph<N>, starts: readonly number[]) {
    super();
    this.#graph = graph;
    this.#version = graph.store.version;
    this.#seen = new IdSet(graph.store.nodes.elements.length);
    for (const id of starts) if (this.#seen.add(id)) this.#queue.push(id);
  }

  next(): IteratorResult<N, undefined> {
    const { store } = this.#graph;
    const queue = this.#queue;
    if (!this.#done) checkUnchanged(store.version, this.#version);
    while (this.#returned === queue.length && this.#expanded < queue.length) this.#expand();
    this.#done = this.#returned === queue.length;
    return this.#done
      ? { value: undefined, done: true }
      : { value: store.nodes.at(queue[this.#returned++]!), done: false };
  }

  #expand(): void {
    const { store, side } = this.#graph;
    const { far, next } = store.edges;
    const seen = this.#seen;
    const queue = this.#queue;
    for (let half = store.edges.first(queue[this.#expanded++]!, side); half; half = next[half]!) {
      const id = far[half]!;
      if (seen.add(id)) queue.push(id);
    }
  }
}

export function* denseDepthFirst<N>(
  { store, side }: DenseGraph<N>,
  starts: () => readonly number[],
  preOrder: boolean,
): Generator<N> {
  const { nodes, edges, version } = store;
  const seen = new IdSet(nodes.elements.length);
  const terrain = {
    *successorsOf(id: number): Generator<number> {
      for (let half = edges.first(id, side); half; half = edges.next[half]!) {
        if (!seen.has(edges.far[half]!)) yield edges.far[half]!;
      }
    },
    enter: (id: number): boolean => seen.add(id),
  };
  for (const id of depthFirst(terrain, starts(), preOrder)) {
    yield nodes.at(id);
    checkUnchanged(store.version, version);
  }
}
