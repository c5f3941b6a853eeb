import { isIP } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { InetAddress } from '@psidium/net';
import ipaddr from 'ipaddr.js';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { COUNT, INPUTS, ipv4Text, ipv6Text, makeTexts } from './inputs';

function sameBytes(ours: unknown, theirs: unknown): boolean {
  return isDeepStrictEqual(
    (ours as InetAddress[]).map((address) => [...address.toBytes()]),
    (theirs as ipaddr.IPv4[]).map((address) => address.toByteArray()),
  );
}

function parsing(name: 'IPv4' | 'IPv6', makeText: typeof ipv6Text, target: number): BenchCase {
  return {
    name: `${name} parsing`,
    batch: INPUTS,
    setUp(): Contest {
      const texts = makeTexts(COUNT, makeText);
      const family = ipaddr[name];
      return {
        ours: () => texts.map((text) => InetAddress.forString(text)),
        peers: [
          {
            name: `ipaddr.js ${name}.parse`,
            target,
            agrees: sameBytes,
            run: () => texts.map((text) => family.parse(text)),
          },
          { name: 'ipaddr.js parse', agrees: sameBytes, run: () => texts.map((text) => ipaddr.parse(text)) },
        ],
      };
    },
  };
}

function testing(name: 'IPv4' | 'IPv6', makeText: typeof ipv6Text, target?: number): BenchCase {
  return {
    name: `isInetAddress, ${name}`,
    batch: INPUTS,
    setUp(): Contest {
      const texts = makeTexts(COUNT, makeText);
      return {
        ours: () => texts.map((text) => InetAddress.isInetAddress(text)),
        peers: [{ name: "Node's isIP", target, run: () => texts.map((text) => isIP(text) !== 0) }],
      };
    },
  };
}

/** Half IPv4 and half IPv6, parsed by each library. */
function parsedByBoth(): [ours: InetAddress[], theirs: (ipaddr.IPv4 | ipaddr.IPv6)[]] {
  const texts = [...makeTexts(COUNT / 2, ipv4Text), ...makeTexts(COUNT / 2, ipv6Text)];
  return [texts.map((text) => InetAddress.forString(text)), texts.map((text) => ipaddr.parse(text))];
}

export const addressCases: readonly BenchCase[] = [
  parsing('IPv4', ipv4Text, 8),
  parsing('IPv6', ipv6Text, 10),
  testing('IPv4', ipv4Text, 1),
  testing('IPv6', ipv6Text),
  {
    name: 'Address printing',
    batch: INPUTS,
    setUp(): Contest {
      const [ours, theirs] = parsedByBoth();
      return {
        ours: () => ours.map((address) => address.toString()),
        peers: [{ name: 'ipaddr.js', target: 2, run: () => theirs.map((address) => address.toString()) }],
      };
    },
  },
  {
    name: 'Address classification',
    batch: INPUTS,
    setUp(): Contest {
      const [ours, theirs] = parsedByBoth();
      return {
        ours: () => ours.map((address) => address.isGloballyReachable()),
        peers: [{ name: 'ipaddr.js', run: () => theirs.map((address) => address.range() === 'unicast') }],
      };
    },
  },
];
