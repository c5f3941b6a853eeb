import { areEqual, exposeContents, hashOf, toText } from '@psidium/internal';
import type { GraphJSON } from './graph-json';
import { serialize } from './serialize';
import { InspectableGraph } from './inspectable-graph';
import { detailOf, kindOf, type Details } from './kinds';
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
    return (
      kindOf(this) === kindOf(other) &&
      this.isDirected() === other.isDirected() &&
      this.nodes().equals(other.nodes()) &&
      this.edges().equals(other.edges()) &&
      [...this.edges()].every((edge) => areEqual(detailOf(this, edge), detailOf(other, edge)))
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

/** The `hashCode` of an immutable graph. */
export function hashOfGraph<N>(graph: AnyGraph<N>): number {
  let hash = 0;
  for (const part of [...graph.nodes(), ...graph.edges()]) hash = (hash + hashOf(part)) | 0;
  return hash;
}
