import { HostAndPort } from '@psidium/net';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { COUNT, INPUTS, ipv4Text, ipv6Text, makeTexts } from './inputs';

/** Half are names, a quarter IPv4 and a quarter IPv6. */
function hostAndPort(bytes: Buffer, index: number): string {
  const name = `api-${bytes.toString('hex', 0, 3)}.example.com`;
  const hosts = [name, name, ipv4Text(bytes), `[${ipv6Text(bytes, index >> 2)}]`];
  return `${hosts[index % 4] as string}:${1024 + (bytes.readUInt16BE(14) >> 1)}`;
}

export const hostCases: readonly BenchCase[] = [
  {
    name: 'HostAndPort.fromString',
    batch: INPUTS,
    setUp(): Contest {
      const texts = makeTexts(COUNT, hostAndPort);
      const ours = (text: string): number => {
        const { host, port = 0 } = HostAndPort.fromString(text);
        return host === '' ? 0 : port;
      };
      const theirs = (text: string): number => {
        const { hostname, port } = new URL(`http://${text}`);
        return hostname === '' ? 0 : +port;
      };
      return {
        ours: () => texts.map(ours),
        peers: [{ name: 'new URL', target: 3, run: () => texts.map(theirs) }],
      };
    },
  },
];
