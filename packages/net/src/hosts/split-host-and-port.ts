import { MAX_TEXT_LENGTH, TOO_LONG, type Fault } from '../fault';

/** Room is kept for brackets and a port, so that whatever we print also parses. */
const MAX_HOST_LENGTH = 1016;
const HOST_TOO_LONG = 'it is too long; the limit for a host is 1,016 characters';
export const MAX_PORT = 65535;
const ZERO = 48;
const FORBIDDEN = /[\s\p{Cc}/]/u;

export interface HostAndPortParts {
  readonly host: string;
  readonly port: number | undefined;
}

/** Splits `host`, `host:port`, `[IPv6]`, `[IPv6]:port` or a bare IPv6 address. */
export function splitHostAndPort(text: string): HostAndPortParts | Fault {
  if (text.length > MAX_TEXT_LENGTH) return TOO_LONG;
  if (FORBIDDEN.test(text))
    return text.includes('/')
      ? 'it has a slash; leave out any path or prefix length'
      : 'it has a control character';
  if (text[0] === '[') return splitBracketed(text);
  const colon = text.indexOf(':');
  // With two colons or more, the whole text is an IPv6 address.
  const hostEnd = colon >= 0 && !text.includes(':', colon + 1) ? colon : text.length;
  return partsOf(text.slice(0, hostEnd), text, hostEnd + 1);
}

function splitBracketed(text: string): HostAndPortParts | Fault {
  const close = text.lastIndexOf(']');
  if (close < 0) return 'its opening bracket is never closed';
  const host = text.slice(1, close);
  if (!host.includes(':')) return 'brackets are only for an IPv6 address; leave them out';
  if (!/^(:\d*)?$/.test(text.slice(close + 1)))
    return 'only a colon and a port number may follow the closing bracket';
  return partsOf(host, text, close + 2);
}

function partsOf(host: string, text: string, portStart: number): HostAndPortParts | Fault {
  if (host.length > MAX_HOST_LENGTH) return HOST_TOO_LONG;
  if (portStart >= text.length) return { host, port: undefined };
  const port = numberFrom(text, portStart);
  if (port <= MAX_PORT) return { host, port };
  // Guava reads the port with Integer.parseInt, which lets "-0" through.
  return /:-0+$/.test(text) ? { host, port: 0 } : 'the port must be an integer from 0 to 65535';
}

/** The number that the rest of the text is, or `NaN` if that has anything but digits. */
function numberFrom(text: string, start: number): number {
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}
