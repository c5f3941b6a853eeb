export { InetAddress } from './addresses/inet-address';
export {
  coerceToInteger,
  fromInteger,
  fromLittleEndianByteArray,
  getCoercedIPv4Address,
} from './addresses/java-forms';
export { Cidr } from './blocks/cidr';
export { CidrMap } from './block-maps/cidr-map';
export { CidrSet } from './block-sets/cidr-set';
export { InternetDomainName } from './domains/internet-domain-name';
export { registrableDomain } from './domains/registrable-domain';
export { SuffixList } from './domains/suffix-list';
export { HostAndPort } from './hosts/host-and-port';
export { HostSpecifier } from './hosts/host-specifier';
export { parseHostWithPort, tryParseHostWithPort } from './hosts/parse-host-with-port';
export type { TeredoInfo } from './addresses/inet-address';
export type { CidrLike } from './blocks/cidr';
export type { CidrListOptions } from './block-lists/list-options';
export type { RegistrableDomainOptions } from './domains/registrable-domain';
export type { DomainNameOptions, SuffixOptions } from './domains/domain-options';
export type { SuffixListJSON, SuffixRuleOptions } from './domains/suffix-list';
export type { HostWithPort } from './hosts/host-and-port';
export type { HostSpecifierOptions } from './hosts/host-specifier';
export type { ErrorCode } from '@psidium/internal';
