import { checkType, describe, invalidValue, wrongType } from '@psidium/internal';
import type { Attributes, EdgeJSON, NodeJSON } from '../model/graph-json';

/** A node as it was read, with `attributes` empty if it had none. */
export type ReadNode = Readonly<Required<NodeJSON>>;

/** An edge as it was read, with `attributes` empty if it had none. */
export type ReadEdge = Readonly<EdgeJSON & { attributes: Attributes }>;

export interface ParsedJSON {
  readonly directed: boolean;
  readonly loops: boolean;
  readonly parallel: boolean;
  readonly nodes: readonly ReadNode[];
  readonly edges: readonly ReadEdge[];
}

/** Checks the shape of graphology's JSON, and fills in graphology's defaults. A field that it lacks is refused. */
export function parseJSON(json: unknown): ParsedJSON {
  if (typeof json === 'string') throw wrongType('json', 'an object, such as JSON.parse returns', json);
  const top = fieldsOf(json, 'json', ['options', 'attributes', 'nodes', 'edges']);
  const [lost] = Object.keys(attributesOf(top, 'json'));
  if (lost !== undefined) {
    throw invalidValue(
      `json has the attribute ${describe(lost)}, which a graph cannot hold; pass { ...json, attributes: {} }`,
    );
  }
  const { options = {} } = top;
  const {
    type = 'mixed',
    multi = false,
    allowSelfLoops = true,
  } = fieldsOf(options, 'options', ['type', 'multi', 'allowSelfLoops']);
  if (type !== 'mixed' && type !== 'directed' && type !== 'undirected') {
    throw invalidValue(`options.type must be "directed", "undirected" or "mixed", got ${describe(type)}`);
  }
  checkType(multi, 'options.multi', 'boolean');
  checkType(allowSelfLoops, 'options.allowSelfLoops', 'boolean');

  const nodes = listOf(top.nodes, 'nodes', (value, name): ReadNode => {
    const node = fieldsOf(value, name, ['key', 'attributes']);
    return { key: keyOf(node.key, `${name}.key`), attributes: attributesOf(node, name) };
  });
  // A mixed graph will do if its edges are all of one kind.
  let undirected = type === 'mixed' ? undefined : type === 'undirected';
  const edges = listOf(top.edges, 'edges', (value, name): ReadEdge => {
    const edge = fieldsOf(value, name, ['key', 'source', 'target', 'attributes', 'undirected']);
    const { undirected: own = type === 'undirected' } = edge;
    checkType(own, `${name}.undirected`, 'boolean');
    if (own !== (undirected ??= own as boolean)) {
      throw invalidValue(
        `${name} is ${own ? 'undirected in a directed' : 'directed in an undirected'} graph; a graph cannot mix the two`,
      );
    }
    return {
      ...(edge.key !== undefined && { key: keyOf(edge.key, `${name}.key`) }),
      source: keyOf(edge.source, `${name}.source`),
      target: keyOf(edge.target, `${name}.target`),
      attributes: attributesOf(edge, name),
    };
  });
  return { directed: !undirected, loops: allowSelfLoops === true, parallel: multi === true, nodes, edges };
}

function objectOf(value: unknown, name: string): Attributes {
  // A map or a graph is turned away, as its contents are not its fields. An object of another realm will do.
  const isPlain =
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
  if (!isPlain) throw wrongType(name, 'a plain object', value);
  return value as Attributes;
}

function fieldsOf(value: unknown, name: string, known: readonly string[]): Attributes {
  const fields = objectOf(value, name);
  const stranger = Object.keys(fields).find((field) => !known.includes(field));
  if (stranger === undefined) return fields;
  throw invalidValue(
    `${name} has the field ${describe(stranger)}, but graphology's format has only ${known.join(', ')}`,
  );
}

function attributesOf(fields: Attributes, name: string): Attributes {
  return objectOf(fields.attributes ?? {}, `${name}.attributes`);
}

function listOf<T>(value: unknown, name: string, read: (item: unknown, name: string) => T): T[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) throw wrongType(name, 'an array', value);
  return Array.from(value, (item, at) => read(item, `${name}[${at}]`));
}

/** As in graphology, a number stands for its text. */
function keyOf(value: unknown, name: string): string {
  if (typeof value !== 'string' && typeof value !== 'number') throw wrongType(name, 'a string', value);
  return String(value);
}
