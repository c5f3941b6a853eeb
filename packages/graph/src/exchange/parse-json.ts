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
  /** Each with what a message calls it. */
  readonly edges: readonly { readonly edge: ReadEdge; readonly name: string }[];
}

/**
 * Checks the shape of graphology's JSON, and fills in graphology's defaults. Unless `lossy`, it refuses a field that the
 * format lacks, the graph's own attributes, and a mix of directed and undirected edges.
 */
export function parseJSON(json: unknown, lossy: boolean): ParsedJSON {
  if (typeof json === 'string') throw wrongType('json', 'an object, such as JSON.parse returns', json);
  const read = lossy ? objectOf : fieldsOf;
  // Where there is no `edges`, a strange field may be the edges under another name.
  const top = (objectOf(json, 'json').edges ? read : fieldsOf)(json, 'json', [
    'options',
    'attributes',
    'nodes',
    'edges',
  ]);
  const [lost] = Object.keys(attributesOf(top, 'json'));
  if (lost !== undefined && !lossy) {
    throw invalidValue(
      `json has the attribute ${describe(lost)}, which a graph cannot hold; pass { lossy: true } to drop it`,
    );
  }
  const { options = {} } = top;
  const {
    type = 'mixed',
    multi = false,
    allowSelfLoops = true,
  } = read(options, 'options', ['type', 'multi', 'allowSelfLoops']);
  if (type !== 'mixed' && type !== 'directed' && type !== 'undirected') {
    throw invalidValue(`options.type must be "directed", "undirected" or "mixed", got ${describe(type)}`);
  }
  checkType(multi, 'options.multi', 'boolean');
  checkType(allowSelfLoops, 'options.allowSelfLoops', 'boolean');

  const nodes = listOf(top.nodes, 'nodes', (value, name): ReadNode => {
    const node = read(value, name, ['key', 'attributes']);
    return { key: keyOf(node.key, `${name}.key`), attributes: attributesOf(node, name) };
  });
  const edges = listOf(top.edges, 'edges', (value, name) => {
    const fields = read(value, name, ['key', 'source', 'target', 'attributes', 'undirected']);
    const { undirected = type === 'undirected' } = fields;
    checkType(undirected, `${name}.undirected`, 'boolean');
    const edge: ReadEdge = {
      ...(fields.key !== undefined && { key: keyOf(fields.key, `${name}.key`) }),
      source: keyOf(fields.source, `${name}.source`),
      target: keyOf(fields.target, `${name}.target`),
      attributes: attributesOf(fields, name),
    };
    return { edge, name, undirected: undirected === true };
  });
  const settings = { loops: allowSelfLoops === true, parallel: multi === true, nodes };

  // A mixed graph will do if its edges are all of one kind.
  const undirected = type === 'mixed' ? edges[0]?.undirected === true : type === 'undirected';
  const odd = edges.find((edge) => edge.undirected !== undirected);
  if (!odd) return { ...settings, directed: !undirected, edges };
  if (!lossy) {
    throw invalidValue(
      `${odd.name} is ${undirected ? 'directed in an undirected' : 'undirected in a directed'} graph; a graph cannot mix the two, but { lossy: true } reads an undirected edge as one each way`,
    );
  }
  const eachWay = edges.flatMap(({ edge, name, undirected }) =>
    undirected && edge.source !== edge.target
      ? [
          { edge, name },
          { edge: reversed(edge), name: `${name} reversed` },
        ]
      : [{ edge, name }],
  );
  return { ...settings, directed: true, edges: eachWay };
}

function reversed({ key, source, target, attributes }: ReadEdge): ReadEdge {
  return {
    ...(key !== undefined && { key: `${key} reversed` }),
    source: target,
    target: source,
    attributes: { ...attributes },
  };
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
  const hint = name === 'json' && !fields.edges ? '' : '; pass { lossy: true } to drop it';
  throw invalidValue(
    `${name} has the field ${describe(stranger)}, but graphology's format has only ${known.join(', ')}${hint}`,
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
