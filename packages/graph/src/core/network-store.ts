import { checkPresent, describeElement, invalidValue } from '@psidium/internal';
import { ElementMap } from './element-map';
import { checkPlace, type ElementOrder } from './element-order';
import { GraphStore, type Rules } from './graph-store';
import { checkRoom } from './numbering';
import { SortedList } from './sorted-list';

/** A `Map` whose keys come and go holds 2^23 in V8, and some of ours are removed ones. */
export const MAX_NETWORK_ELEMENTS = 7_500_000;

export interface NetworkRules<N, E> extends Rules<N> {
  readonly parallel: boolean;
  readonly edgeOrder: ElementOrder<E>;
}

export interface EdgeRecord<N, E> {
  readonly edge: E;
  readonly u: N;
  readonly v: N;
  /** Larger for a later edge. */
  readonly serial: number;
}

/** The edges from one node to another. Most pairs have one, which needs no set. */
export type Bundle<N, E> = EdgeRecord<N, E> | Set<EdgeRecord<N, E>>;

export function recordsOf<N, E>(bundle: Bundle<N, E> | undefined): Iterable<EdgeRecord<N, E>> {
  return bundle instanceof Set ? bundle : bundle ? [bundle] : [];
}

export function sizeOf<N, E>(bundle: Bundle<N, E> | undefined): number {
  return bundle instanceof Set ? bundle.size : bundle ? 1 : 0;
}

/** A node's leaving and entering edges. Undirected, both are one set. */
export type Incidence<N, E> = readonly [Set<EdgeRecord<N, E>>, Set<EdgeRecord<N, E>>];

/** A network: a graph store whose values are bundles of edges, and indexes of those edges. */
export class NetworkStore<N, E> {
  readonly rules: NetworkRules<N, E>;
  readonly links: GraphStore<N, Bundle<N, E>>;
  readonly records = new Set<EdgeRecord<N, E>>();
  readonly index = new ElementMap<E, EdgeRecord<N, E>>();
  readonly #incidence: ElementMap<N, Incidence<N, E>>;
  #serial = 0;
  /** With an edge order: the records, among some removed ones. Reading a `Set`'s first would pass over all its gaps. */
  #recent: EdgeRecord<N, E>[] = [];
  #sorted: SortedList<EdgeRecord<N, E>> | undefined;

  constructor(rules: NetworkRules<N, E>) {
    this.rules = rules;
    this.links = new GraphStore(rules);
    this.#incidence = new ElementMap(rules.equivalence);
  }

  incidenceAt(id: number): Incidence<N, E> {
    return this.#incidenceOf(this.links.nodes.at(id));
  }

  /** The records, in edge order. */
  ordered(): Iterable<EdgeRecord<N, E>> {
    const compare = this.rules.edgeOrder;
    if (compare === 'insertion') return this.records;
    return (this.#sorted ??= new SortedList(this.records, (a, b) => compare(a.edge, b.edge)));
  }

  /** The record of an edge that must be here. */
  require(edge: E, name = 'edge', refuse: (message: string) => Error = invalidValue): EdgeRecord<N, E> {
    checkPresent(edge, name);
    const record = this.index.get(edge);
    if (!record) throw refuse(`${name} ${describeElement(edge)} is not in the graph`);
    return record;
  }

  addNode(node: N): boolean {
    this.#checkRoomFor(node, node);
    return this.links.addNode(node);
  }

  addEdge(nodeU: N, nodeV: N, edge: E): boolean {
    const { links } = this;
    const bundle = links.get(nodeU, nodeV);
    checkPresent(edge, 'edge');
    const existing = this.index.get(edge);
    if (existing) {
      if (links.get(existing.u, existing.v) === bundle) return false;
      throw invalidValue(
        `edge ${describeElement(edge)} already joins ${describeEnds(existing.u, existing.v)}`,
      );
    }
    if (bundle && !this.rules.parallel) {
      throw invalidValue(
        `a second edge joining ${describeEnds(nodeU, nodeV)} needs allowsParallelEdges(true)`,
      );
    }
    checkRoom(this.records.size, MAX_NETWORK_ELEMENTS, 'edge objects');
    this.#checkRoomFor(nodeU, nodeV);
    this.#checkOrder(edge);

    const record = { edge, u: nodeU, v: nodeV, serial: this.#serial++ };
    this.index.set(edge, record);
    try {
      if (!(bundle instanceof Set)) links.set(nodeU, nodeV, bundle ? new Set([bundle, record]) : record);
      else bundle.add(record);
    } catch (error) {
      this.index.delete(edge);
      throw error;
    }
    record.u = links.nodes.at(links.idOf(nodeU));
    record.v = links.nodes.at(links.idOf(nodeV));
    this.records.add(record);
    if (this.rules.edgeOrder !== 'insertion') this.#recent.push(record);
    this.#incidenceOf(record.u)[0].add(record);
    this.#incidenceOf(record.v)[1].add(record);
    this.#sorted?.add(record);
    links.version++;
    return true;
  }

  removeEdge(edge: E): boolean {
    checkPresent(edge, 'edge');
    const record = this.index.get(edge);
    if (!record) return false;
    const bundle = this.links.get(record.u, record.v);
    if (bundle instanceof Set && bundle.size > 1) bundle.delete(record);
    else this.links.removeEdge(record.u, record.v);
    this.#forget(record);
    return true;
  }

  removeNode(node: N): boolean {
    const id = this.links.idOf(node);
    if (id < 0) return false;
    for (const records of this.incidenceAt(id)) for (const record of records) this.#forget(record);
    this.#incidence.delete(this.links.nodes.at(id));
    return this.links.removeNode(node);
  }

  #incidenceOf(node: N): Incidence<N, E> {
    let incidence = this.#incidence.get(node);
    if (!incidence) {
      const leaving = new Set<EdgeRecord<N, E>>();
      incidence = [leaving, this.rules.directed ? new Set() : leaving];
      this.#incidence.set(node, incidence);
    }
    return incidence;
  }

  #checkRoomFor(nodeU: N, nodeV: N): void {
    const { links } = this;
    if (links.nodes.size + 2 <= MAX_NETWORK_ELEMENTS) return;
    const added =
      Number(links.idOf(nodeU) < 0) + Number(links.idOf(nodeV) < 0 && !links.areSame(nodeU, nodeV));
    checkRoom(links.nodes.size + added - 1, MAX_NETWORK_ELEMENTS, 'nodes in a network');
  }

  #checkOrder(edge: E): void {
    const compare = this.rules.edgeOrder;
    if (compare === 'insertion') return;
    const recent = this.#recent;
    while (recent.length > 0 && !this.records.has(recent[recent.length - 1] as EdgeRecord<N, E>))
      recent.pop();
    checkPlace(compare, edge, recent[recent.length - 1]?.edge);
  }

  #forget(record: EdgeRecord<N, E>): void {
    this.index.delete(record.edge);
    this.records.delete(record);
    if (this.#recent.length > 2 * this.records.size) this.#recent = [...this.records];
    this.#incidenceOf(record.u)[0].delete(record);
    this.#incidenceOf(record.v)[1].delete(record);
    this.#sorted?.delete(record);
    this.links.version++;
  }
}

export function describeEnds(u: unknown, v: unknown): string {
  return `${describeElement(u)} to ${describeElement(v)}`;
}
