import {
  BY_FACTORY,
  checkByFactory,
  checkPresent,
  EQUIVALENCE,
  invalidValue,
  readEquivalence,
  type Equivalence,
  type EquivalenceOptions,
} from '@psidium/internal';
import { ownDenseGraph } from '../core/dense-graph';
import { isCollection } from '../core/is-collection';
import { lookalikeHint } from '../core/node-equivalence';
import { Numbering } from '../core/numbering';
import { isGraph, isNetwork } from '../model/kinds';
import type { AnyGraph } from '../model/types';
import { DenseBreadthFirst, denseDepthFirst } from './dense-walks';
import { equivalenceFor, successorFunction, type Successors } from './successors';
import { breadthFirst, depthFirst, type Terrain } from './walks';

type Order = 'breadth' | 'pre' | 'post';

/** A number is the index that `graphs.map(Traverser.forGraph)` passes, and is ignored. */
type TraverserOptions<N> = EquivalenceOptions<N> | number | undefined;

/**
 * Walks a graph in Guava's orders. Each walk is lazy, can be iterated again, and takes time in proportion to the
 * nodes and edges that it reaches.
 *
 * A walk starts from one node, or from an iterable of them. A string is always one node, and so is an iterable that
 * is a node of the graph. With a successor function, wrap a node that is itself iterable: `[[0, 0]]`. If the
 * function makes such nodes afresh, pass `{ equivalence: byContents() }`, or each will count as new.
 *
 * @example
 * [...Traverser.forGraph((n: number) => [(n * 2) % 7]).breadthFirst(1)]; // [1, 2, 4]
 */
export class Traverser<N> {
  readonly #graph: Successors<N>;
  readonly #successorsOf: (node: N) => Iterable<N>;
  readonly #isTree: boolean;
  readonly #equivalence: Equivalence<unknown> | undefined;

  private constructor(token: object, graph: Successors<N>, isTree: boolean, options: TraverserOptions<N>) {
    checkByFactory(token, 'Traverser.forGraph');
    this.#successorsOf = successorFunction(graph);
    this.#graph = graph;
    this.#isTree = isTree;
    const given = typeof options === 'number' ? undefined : readEquivalence(options);
    this.#equivalence = equivalenceFor(graph, given) as Equivalence<unknown> | undefined;
  }

  /** Visits each reachable node once. */
  static forGraph<N>(graph: Successors<N>, options?: TraverserOptions<N>): Traverser<N> {
    return new Traverser(BY_FACTORY, graph, false, options);
  }

  /**
   * Does not remember what it has visited, so a node comes once for each path to it, and a cycle never ends. It refuses
   * an undirected graph, and a network that allows parallel edges.
   */
  static forTree<N>(tree: Successors<N>, options?: TraverserOptions<N>): Traverser<N> {
    if (isGraph(tree)) {
      if (!tree.isDirected()) throw invalidValue('tree must be directed, got an undirected graph');
      if (isNetwork(tree) && tree.allowsParallelEdges())
        throw invalidValue('tree must not allow parallel edges');
    }
    return new Traverser(BY_FACTORY, tree, true, options);
  }

  get [Symbol.toStringTag](): string {
    return 'Traverser';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<N> | undefined {
    return this.#equivalence;
  }

  /** The start, then the nodes one edge away, then two, and so on. */
  breadthFirst(start: N | Iterable<N>): Iterable<N> {
    return this.#walk(start, 'breadth');
  }

  /** Each node before those that it leads to. */
  depthFirstPreOrder(start: N | Iterable<N>): Iterable<N> {
    return this.#walk(start, 'pre');
  }

  /** Each node after those that it leads to. */
  depthFirstPostOrder(start: N | Iterable<N>): Iterable<N> {
    return this.#walk(start, 'post');
  }

  #walk(start: N | Iterable<N>, order: Order): Iterable<N> {
    const starts = this.#startNodes(start);
    const dense = this.#isTree ? undefined : ownDenseGraph<N>(this.#graph);
    const iterate = (): Iterator<N> => {
      if (dense) {
        const ids = (): number[] => starts.map((node) => dense.store.require(node));
        return order === 'breadth'
          ? new DenseBreadthFirst(dense, ids())
          : denseDepthFirst(dense, ids, order === 'pre');
      }
      return order === 'breadth'
        ? breadthFirst(this.#terrain(), starts)
        : depthFirst(this.#terrain(), starts, order === 'pre');
    };
    return { [Symbol.iterator]: iterate };
  }

  #startNodes(start: N | Iterable<N>): N[] {
    const graph = isGraph<N>(this.#graph) ? this.#graph : undefined;
    const given = isCollection(start) && !(graph && isNodeOf(graph, start)) ? start : [start];
    const distinct = new Numbering<N>(this.#equivalence);
    for (const node of given as Iterable<N>) {
      checkPresent(node, 'start');
      if (graph && !graph.nodes().has(node)) {
        // A graph refuses a node that it lacks. If `start` looks like one of its nodes, it was not meant as a list.
        const meantAsNode = !this.#equivalence && lookalikeHint(start, [...graph.nodes()]) !== '';
        graph.degree(meantAsNode ? (start as N) : node);
      }
      if (distinct.idOf(node) < 0) distinct.add(node);
    }
    return distinct.elements;
  }

  #terrain(): Terrain<N> {
    const seen = this.#isTree ? undefined : new Numbering<N>(this.#equivalence);
    return {
      successorsOf: this.#successorsOf,
      enter(node) {
        checkPresent(node, 'a successor');
        return !seen || (seen.idOf(node) < 0 && seen.add(node) >= 0);
      },
    };
  }
}

function isNodeOf<N>(graph: AnyGraph<N>, start: Iterable<unknown>): boolean {
  try {
    return graph.nodes().has(start as N);
  } catch {
    // An equivalence is written for nodes, and may throw at a list of them.
    return false;
  }
}
