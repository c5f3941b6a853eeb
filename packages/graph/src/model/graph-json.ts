/** The attributes of a node or an edge, in graphology's format. */
export type Attributes = Record<string, unknown>;

/** A node in graphology's format. */
export interface NodeJSON {
  key: string;
  attributes?: Attributes;
}

/** An edge in graphology's format. Its `source` and `target` are nodes' keys. */
export interface EdgeJSON {
  key?: string;
  source: string;
  target: string;
  attributes?: Attributes;
}

/** A graph in graphology's format, which its `Graph.from` and `import` accept. */
export interface GraphJSON {
  options: { type: 'directed' | 'undirected'; multi: boolean; allowSelfLoops: boolean };
  attributes: Attributes;
  nodes: NodeJSON[];
  edges: EdgeJSON[];
}
