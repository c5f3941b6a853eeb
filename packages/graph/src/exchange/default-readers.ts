// What the JSON readers make of a node or an edge when the caller gives no function for it.
import { describe, invalidType, invalidValue } from '@psidium/internal';
import type { Attributes } from '../model/graph-json';
import type { ReadEdge, ReadNode } from './parse-json';

const KEEP_NODE = 'pass { lossy: true } to drop it, or say what to keep, as with { node: node => node.key }';
const KEEP_EDGE =
  'pass { lossy: true } to drop it, or say what to keep, as with { edge: edge => edge.attributes }';
/** Either of the above would load the file, and leave a search with no weights. */
const KEEP_WEIGHT =
  'to search by weight, use valueGraphFromJSON with { lossy: true }; here, { lossy: true } or an edge function leaves each edge weighing 1 unless the search has a weight function';

export function nodeOf({ key, attributes }: ReadNode, name: string, lossy: boolean): unknown {
  if (!lossy) checkOnly('node', attributes, name, KEEP_NODE);
  if (!Object.hasOwn(attributes, 'node')) return key;
  // We key a number or a boolean by its text. Under any other key, the attribute is somebody else's.
  const { node } = attributes;
  if ((typeof node === 'number' || typeof node === 'boolean') && key.split('#', 1)[0] !== String(node)) {
    if (lossy) return key;
    throw wouldLose(`${name} has the key ${describe(key)}`, KEEP_NODE);
  }
  const isAmongOthers = Object.keys(attributes).length > 1;
  return isAmongOthers && (typeof node === 'string' || node === null) ? key : node;
}

/** For a graph, whose edges hold nothing. */
export function checkBare(edge: ReadEdge, name: string): void {
  checkEdge(undefined, edge, name);
}

/**
 * For a reader that keeps no weights. It comes before any other refusal, whose advice to pass `lossy` would drop the
 * weights unannounced.
 */
export function checkUnweighted(json: unknown): void {
  const edges = (json as { edges?: unknown } | null | undefined)?.edges;
  if (!Array.isArray(edges)) return;
  const at = edges.findIndex((edge: Partial<ReadEdge> | undefined) => edge?.attributes?.weight !== undefined);
  if (at >= 0) throw wouldLose(`edges[${at}] has the attribute "weight"`, KEEP_WEIGHT);
}

/** @param missing the value of an edge that has none */
export function valueOf(edge: ReadEdge, name: string, lossy: boolean, missing: number | undefined): unknown {
  const { attributes } = edge;
  const kept = ['weight', 'value'].find((candidate) => Object.hasOwn(attributes, candidate));
  if (!lossy) checkEdge(kept, edge, name);
  if (kept || missing) return kept ? attributes[kept] : missing;
  throw invalidType(
    `the weight or value of ${name} is missing; say where it is, as with { edge: edge => edge.attributes.size }, or use graphFromJSON`,
  );
}

/** With `lossy`, an edge that has no key goes by its name. */
export function edgeObjectOf(edge: ReadEdge, name: string, lossy: boolean): unknown {
  const { key, attributes } = edge;
  if (lossy) return attributes.edge ?? key ?? name;
  if (Object.keys(attributes).length > 0) checkEdge('edge', edge, name);
  else if (key !== undefined) return key;
  if (Object.hasOwn(attributes, 'edge')) return attributes.edge;
  throw invalidType(`the key or edge object of ${name} is missing; pass { lossy: true } to have one made up`);
}

/** Refuses any attribute but one, and the edge's key, unless graphology made that up. */
function checkEdge(kept: string | undefined, { key, attributes }: ReadEdge, name: string): void {
  checkOnly(kept, attributes, name, KEEP_EDGE);
  if (key !== undefined && !key.startsWith('geid_'))
    throw wouldLose(`${name} has the key ${describe(key)}`, KEEP_EDGE);
}

function checkOnly(kept: string | undefined, attributes: Attributes, name: string, advice: string): void {
  const lost = Object.keys(attributes).find((other) => other !== kept);
  if (lost !== undefined) throw wouldLose(`${name} has the attribute ${describe(lost)}`, advice);
}

function wouldLose(subject: string, advice: string): Error {
  return invalidValue(`${subject}, which would be lost; ${advice}`);
}
