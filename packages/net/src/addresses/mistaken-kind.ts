import type { Fault } from '../fault';

/** Where text that is no address is something that is often taken for one: what it is, and the call that takes it. */
export function mistakenKind(text: string): Fault | undefined {
  const [beforeColon = ''] = text.split(':', 1);
  const endsInPort = /^([^:]+|\[.*\]):\d*$/.test(text);
  const isName = /^[\p{L}\d_.-]+$/u.test(beforeColon) && /(^|\.)\p{L}[^.]*\.?$/u.test(beforeColon);
  if (endsInPort && (isName || text.startsWith('[') || beforeColon.includes('.'))) {
    return 'it has a port; split that off with HostAndPort.fromString';
  }
  if (/\/\d+(\.\d+){3}$/.test(text)) return 'it has a netmask; read a block with Cidr.containing';
  if (/^\[[^:]*\]$/.test(text)) return 'brackets are only for an IPv6 address in a URI; leave them out';
  if (/\/\d+$/.test(text)) return 'it has a prefix length; read a block with Cidr.fromString';
  if (isName && beforeColon === text) {
    return 'it is a name, and nothing is looked up; read a name with InternetDomainName.from';
  }
  return undefined;
}
