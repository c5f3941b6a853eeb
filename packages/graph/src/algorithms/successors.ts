import {
  checkEquivalence,
  describe,
  describeElement,
  invalidType,
  invalidValue,
  wrongType,
  type Equivalence,
} from '@psidium/internal';
import { isCollection } from '../core/is-collection';
import { isGraph, nodeEquivalenceOf } from '../model/kinds';

/**
 * A graph given by its successors alone: a function, or an object with such a method, as all our graphs are. It is
 * taken as directed, and is asked only about the nodes that an algorithm reaches.
 */
export type Successors<N> = ((node: N) => Iterable<N>) | { successors(node: N): Iterable<N> };

/** Makes a function of either form, which refuses a result that is not a collection. */
export function successorFunction<N>(graph: Successors<N>): (node: N) => Iterable<N> {
  if (
    typeof graph !== 'function' &&
    typeof (graph as Partial<typeof graph> | undefined)?.successors !== 'function'
  ) {
    throw wrongType('graph', 'a graph or a function that gives successors', graph);
  }
  return (node) => {
    const successors: unknown = typeof graph === 'function' ? graph(node) : graph.successors(node);
    if (isCollection(successors)) return successors as Iterable<N>;
    throw invalidType(
      `the successors of ${describeElement(node)} must be an iterable, such as an array, got ${describe(successors)}`,
    );
  };
}

/** The rule for the nodes of a graph, which has its own, or of a successor function, which has the one given. */
export function equivalenceFor<N>(
  graph: Successors<N>,
  given: Equivalence<N> | undefined,
): Equivalence<N> | undefined {
  checkEquivalence(given);
  if (!isGraph<N>(graph)) return given;
  const own = nodeEquivalenceOf(graph);
  if (given === undefined || given === own) return own;
  throw invalidValue(
    'equivalence goes with a successor function; a graph takes it from nodeEquivalence on its builder',
  );
}
