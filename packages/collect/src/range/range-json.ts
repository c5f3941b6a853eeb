import {
  checkFunction,
  describe,
  invalidSyntax,
  isDate,
  wrongType,
  type Comparator,
} from '@psidium/internal';
import { ABOVE_ALL, BELOW_ALL, cutAt, isBounded, type Cut } from './cut';

/** A range as JSON: `{ gte: 1, lt: 5 }`. An unbounded side has no key. */
export interface RangeJSON {
  gt?: unknown;
  gte?: unknown;
  lt?: unknown;
  lte?: unknown;
  /** Present when JSON has no form for an endpoint, such as `Infinity`. Both endpoints are then text. */
  type?: 'bigint' | 'date' | 'number';
}

/** How to read a {@link RangeJSON}. */
export interface RangeJSONOptions<T> {
  /** The order, which JSON cannot hold. By default it is natural order. */
  readonly comparator?: Comparator<T> | undefined;
  /** Rebuilds an endpoint of a class of your own from its JSON. */
  readonly reviver?: ((endpoint: unknown) => T) | undefined;
}

function textTypeOf(endpoints: unknown[]): RangeJSON['type'] {
  if (endpoints.length === 0) return undefined;
  if (endpoints.every((endpoint) => typeof endpoint === 'bigint')) return 'bigint';
  if (endpoints.every(isDate)) return 'date';
  const areNumbers = endpoints.every((endpoint) => typeof endpoint === 'number');
  return areNumbers && !endpoints.every(Number.isFinite) ? 'number' : undefined;
}

function toEndpointText(endpoint: unknown): string {
  return isDate(endpoint) ? endpoint.toJSON() : String(endpoint);
}

export function writeCuts(lower: Cut<unknown>, upper: Cut<unknown>): RangeJSON {
  const type = textTypeOf([lower, upper].filter(isBounded).map((cut) => cut.value));
  const write = ({ value }: Cut<unknown>): unknown => (type ? toEndpointText(value) : value);
  const json: RangeJSON = {};
  if (isBounded(lower)) json[lower.side < 0 ? 'gte' : 'gt'] = write(lower);
  if (isBounded(upper)) json[upper.side < 0 ? 'lt' : 'lte'] = write(upper);
  return type ? { ...json, type } : json;
}

function parseEndpoint(text: unknown, type: unknown): unknown {
  if (typeof text === 'string') {
    if (type === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
    const endpoint = type === 'date' ? new Date(text) : type === 'number' ? Number(text) : undefined;
    if (endpoint !== undefined && toEndpointText(endpoint) === text) return endpoint;
  }
  throw invalidSyntax(`json has an endpoint that is not of type ${describe(type)}: ${describe(text)}`);
}

export function readCuts<T>(json: RangeJSON, { reviver }: RangeJSONOptions<T>): [Cut<T>, Cut<T>] {
  // An array or a Map has no keys that we know, and would read as the range of everything.
  if (Object.prototype.toString.call(json) !== '[object Object]')
    throw wrongType('json', 'a plain object', json);
  if (reviver !== undefined) checkFunction(reviver, 'reviver');
  // A misspelt key would otherwise leave a side unbounded.
  const stray = Object.keys(json).find((key) => !/^([gl]te?|type)$/.test(key));
  if (stray !== undefined)
    throw invalidSyntax(`json must have only gt, gte, lt, lte and type, got ${describe(stray)}`);

  const read = (below: 'gte' | 'lt', above: 'gt' | 'lte'): Cut<T> | undefined => {
    if (below in json && above in json) throw invalidSyntax(`json must not have both ${below} and ${above}`);
    const key = below in json ? below : above;
    if (!(key in json)) return undefined;
    const endpoint = json.type === undefined ? json[key] : parseEndpoint(json[key], json.type);
    return cutAt(reviver ? reviver(endpoint) : (endpoint as T), key === below ? -1 : 1);
  };
  return [read('gte', 'gt') ?? BELOW_ALL, read('lt', 'lte') ?? ABOVE_ALL];
}
