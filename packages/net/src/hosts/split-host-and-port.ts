import { MAX_TEXT_LENGTH, TOO_LONG, type Fault } from '../fault';

/** Room is kept for brackets and a port, so that whatever we print also parses. */
const MAX_HOST_LENGTH = 1016;
const HOST_TOO_LONG = 'it is too long; the limit for a host is 1,016 characters';
export const MAX_PORT = 65535;

export interface HostAndPortParts {
  readonly host: string;
  readonly port: number | undefined;
}

/** Splits `host`, `host:port`, `[IPv6]`, `[IPv6]:port` or a bare IPv6 address. */
export function splitHostAndPort(text: string): HostAndPortParts | Fault {
  if (text.length > MAX_TEXT_LENGTH) return TOO_LONG;
  if (text.includes('/')) return 'it has a slash; leave out any path or prefix length';
  if (/[\s\p{Cc}]/u.test(text)) return 'it has a control character';
  if (text.startsWith('[')) return splitBracketed(text);
  const colon = text.indexOf(':');
  // With two colons or more, the whole text is an IPv6 address.
  const hasPort = colon >= 0 && !text.includes(':', colon + 1);
  return hasPort ? partsOf(text.slice(0, colon), text.slice(colon + 1)) : partsOf(text, '');
}

function splitBracketed(text: string): HostAndPortParts | Fault {
  const close = text.lastIndexOf(']');
  if (close < 0) return 'its opening bracket is never closed';
  const host = text.slice(1, close);
  const rest = text.slice(close + 1);
  if (!host.includes(':')) return 'brackets are only for an IPv6 address; leave them out';
  if (!/^(:\d*)?$/.test(rest)) return 'only a colon and a port number may follow the closing bracket';
  return partsOf(host, rest.slice(1));
}

function partsOf(host: string, portText: string): HostAndPortParts | Fault {
  if (host.length > MAX_HOST_LENGTH) return HOST_TOO_LONG;
  if (portText === '') return { host, port: undefined };
  // Guava reads the port with Integer.parseInt, which lets "-0" through.
  if (/^-0+$/.test(portText)) return { host, port: 0 };
  const port = Number(portText);
  if (!/^\d+$/.test(portText) || port > MAX_PORT) return 'the port must be an integer from 0 to 65535';
  return { host, port };
}
