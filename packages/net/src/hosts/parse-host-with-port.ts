import { checkString } from '@psidium/internal';
import { readAddress } from '../addresses/inet-address';
import { refusal, unlessFault, type Fault } from '../fault';
import { HostAndPort, type HostWithPort } from './host-and-port';
import { splitHostAndPort } from './split-host-and-port';

const NO_PORT = 'it has no port; where that may be missing, use HostAndPort.fromString';

/**
 * Reads text that is known to end in a port, as some proxies' headers do. So what follows the last colon is the port,
 * even after an IPv6 address without brackets, where `HostAndPort.fromString` would take it for the last group.
 *
 * @example
 * const { host, port } = parseHostWithPort('2001:db8::7:4711'); // '2001:db8::7', 4711
 */
export function parseHostWithPort(text: string): HostWithPort {
  checkString(text, 'text');
  const parsed = read(text);
  if (typeof parsed === 'string') throw refusal('text', 'a host with a port', text, parsed);
  return parsed;
}

/**
 * As {@link parseHostWithPort}, but `undefined` for anything that it would refuse.
 *
 * @example
 * tryParseHostWithPort('2001:db8::7'); // undefined
 */
export function tryParseHostWithPort(text: unknown): HostWithPort | undefined {
  return typeof text === 'string' ? unlessFault(read(text)) : undefined;
}

function read(text: string): HostWithPort | Fault {
  const parts = splitHostAndPort(text);
  if (typeof parts === 'string') return parts;
  if (parts.port !== undefined) return HostAndPort.fromString(text) as HostWithPort;
  const colon = text.lastIndexOf(':');
  if (colon < 0 || parts.host !== text) return NO_PORT;
  const host = text.slice(0, colon);
  if (typeof readAddress(host) === 'string')
    return 'it has no port, or what comes before that is no IPv6 address';
  return read(`[${host}]${text.slice(colon)}`);
}
