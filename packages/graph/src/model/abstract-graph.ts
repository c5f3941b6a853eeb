import { areEquivalent, exposeContents, toText } from '@psidium/internal';
import { hashOfNode, pairEquivalence } from '../core/node-equivalence';
import type { GraphJSON } from './graph-json';
import { serialize } from './serialize';
import { InspectableGraph } from './inspectable-graph';
import { detailOf, isNetwork, kindOf, nodeEquivalenceOf, type Details } from './kinds';
import type { AnyGraph } from './types';

type Self = AnyGraph<unknown>;

/** Equality and printing for every kind of graph, by way of its public methods. */
export abstract class AbstractGraph extends InspectableGraph {
  abstract readonly [Symbol.toStringTag]: string;

  protected constructor() {
    super();
    exposeContents(this);
  }

  equals(other: unknown): boolean;
  equals(this: Self, other: Self): boolean {
    if (kindOf(this) !== kindOf(other) || this.isDirected() !== other.isDirected()) return false;
    if (!this.nodes().equals(other.nodes()) || !this.edges().equals(other.edges())) return false;
    const ours = nodeEquivalenceOf(this);
    const theirs = nodeEquivalenceOf(other);
    // Equal graphs must have equal hash codes, and each hashes its nodes by its own rule.
    if (
      ours !== theirs &&
      [...this.nodes()].some((node) => hashOfNode(node, ours) !== hashOfNode(node, theirs))
    ) {
      return false;
    }
    const details = isNetwork(this) ? pairEquivalence(ours, this.isDirected()) : undefined;
    return [...this.edges()].every((edge) =>
      areEquivalent(detailOf(this, edge), detailOf(other, edge), details),
    );
  }

  toJSON(): GraphJSON;
  toJSON(this: Self): GraphJSON {
    return serialize(this);
  }

  override toString(): string;
  override toString(this: Self): string {
    const edges = [...this.edges()].map((edge) => {
      const detail = detailOf(this, edge);
      return detail === undefined ? toText(edge) : `${toText(edge)}=${toText(detail)}`;
    });
    return `nodes: ${toText(this.nodes())}, edges: [${edges.join(', ')}]`;
  }

  /** @internal */
  comparedContents(): unknown;
  comparedContents(this: Self & Details): unknown {
    const mapOf = (nodes: Iterable<unknown>, valueOf: (node: unknown) => unknown): unknown =>
      new Map([...nodes].map((node) => [node, valueOf(node)]));
    return [
      this.isDirected(),
      mapOf(this.nodes(), (u) =>
        mapOf(this.successors(u), (v) => this.edgeValue?.(u, v) ?? this.edgesConnecting?.(u, v)),
      ),
    ];
  }
}
