import {
  checkByFactory,
  checkEquivalence,
  checkInteger,
  checkType,
  type Equivalence,
} from '@psidium/internal';
import { checkOrder, type ElementOrder } from '../core/element-order';
import type { Rules } from '../core/graph-store';
import { MAX_ELEMENTS } from '../core/numbering';

/** The settings that all three builders have. A later setting does not reach a graph that is already built. */
export abstract class AbstractBuilder<N> {
  /** @internal */
  protected rules: Rules<N>;

  protected constructor(token: object, rules: Pick<Rules<N>, 'directed'> & Partial<Rules<N>>) {
    checkByFactory(token, 'directed or undirected');
    this.rules = { loops: false, order: 'insertion', ...rules };
  }

  /** Whether an edge may join a node to itself. By default it may not. */
  allowsSelfLoops(allowsSelfLoops: boolean): this {
    checkType(allowsSelfLoops, 'allowsSelfLoops', 'boolean');
    this.rules = { ...this.rules, loops: allowsSelfLoops };
    return this;
  }

  /** The order of `nodes()`; by default `'insertion'`. With any other, a node costs O(log n) when they are next read. */
  nodeOrder(order: ElementOrder<N>): this {
    checkOrder(order);
    this.rules = { ...this.rules, order };
    return this;
  }

  /**
   * Which nodes are the same, such as `byContents()` for arrays, dates and records. The graph keeps the first of
   * equivalent nodes, and its copies, views and results keep the rule. `undefined` is the default rule.
   */
  nodeEquivalence(equivalence: Equivalence<N> | undefined): this {
    checkEquivalence(equivalence);
    this.rules = { ...this.rules, equivalence };
    return this;
  }

  /** Reserves room for this many nodes, at most 2^24. The graph still grows past it. */
  expectedNodeCount(count: number): this {
    checkInteger(count, 'count', 0, MAX_ELEMENTS);
    this.rules = { ...this.rules, expected: count };
    return this;
  }
}
