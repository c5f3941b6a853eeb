import type { ListenOptions, TcpNetConnectOpts } from 'node:net';
import {
  Cidr,
  CidrMap,
  CidrSet,
  HostAndPort,
  HostSpecifier,
  InetAddress,
  InternetDomainName,
  parseHostWithPort,
  registrableDomain,
  SuffixList,
} from '@psidium/net';
import { expectTypeOf } from 'vitest';

const parsed = HostAndPort.fromString('example.com');
expectTypeOf(parsed.port).toEqualTypeOf<number | undefined>();
if (parsed.hasPort()) expectTypeOf(parsed.port).toEqualTypeOf<number>();
else expectTypeOf(parsed.host).toEqualTypeOf<string>();
expectTypeOf(parsed.withDefaultPort(80).requireBracketsForIPv6().port).toEqualTypeOf<number>();
expectTypeOf(HostAndPort.fromParts('example.com', 80).port).toEqualTypeOf<number>();

expectTypeOf({ ...parsed }).toExtend<ListenOptions>();
expectTypeOf({ ...parsed }).not.toExtend<TcpNetConnectOpts>();
expectTypeOf({ ...parsed.withDefaultPort(80) }).toExtend<TcpNetConnectOpts>();
expectTypeOf({ port: 80, ...parsed }).toExtend<TcpNetConnectOpts>();
// @ts-expect-error -- it is immutable
parsed.host = 'example.org';

const address = InetAddress.forString('::1');
expectTypeOf(address.version).toEqualTypeOf<4 | 6>();
expectTypeOf(address.teredoInfo?.client).toEqualTypeOf<InetAddress | undefined>();
expectTypeOf(InetAddress.tryParse(undefined)).toEqualTypeOf<InetAddress | undefined>();
expectTypeOf(new Blob([address.toBytes()])).toEqualTypeOf<Blob>();
expectTypeOf(address).not.toHaveProperty('word0');
// @ts-expect-error -- the constructor is private
new InetAddress();

const set = CidrSet.from([address, Cidr.fromString('10.0.0.0/8'), '::2']);
expectTypeOf([...set.union(set).difference(['::1'])]).toEqualTypeOf<Cidr[]>();
// @ts-expect-error -- a missing address is not "outside the set"
set.contains(undefined);

const name = InternetDomainName.from('a.corp', {
  suffixList: SuffixList.builtIn(),
  allowUnderscore: undefined,
});
expectTypeOf(name.publicSuffix()).toEqualTypeOf<InternetDomainName | undefined>();
expectTypeOf(name.topPrivateDomain()).toEqualTypeOf<InternetDomainName>();
expectTypeOf(registrableDomain(null)).toEqualTypeOf<string | undefined>();
// @ts-expect-error -- rules go in a SuffixList
registrableDomain('a.corp', { suffixList: ['corp'] });
// @ts-expect-error -- the two classes are not interchangeable
expectTypeOf<InternetDomainName>(HostSpecifier.from('a.com'));

declare const texts: string[];
expectTypeOf(texts.map(Cidr.containing)).toEqualTypeOf<Cidr[]>();
expectTypeOf(texts.map(CidrSet.fromText)).toEqualTypeOf<CidrSet[]>();
expectTypeOf(texts.map(CidrSet.tryParse)).toEqualTypeOf<(CidrSet | undefined)[]>();
expectTypeOf(parseHostWithPort('::1:80').port).toEqualTypeOf<number>();
CidrSet.fromText('', { column: ['start', 1] });
// @ts-expect-error -- a range has two columns
CidrSet.fromText('', { column: [0, 1, 2] });

const sites = new CidrMap([['10.0.0.0/8', 7]]);
sites satisfies ReadonlyMap<Cidr, number>;
expectTypeOf(sites.lookUp(address)).toEqualTypeOf<number | undefined>();
expectTypeOf(sites.lookUpEntry('::1')).toEqualTypeOf<[block: Cidr, value: number] | undefined>();
