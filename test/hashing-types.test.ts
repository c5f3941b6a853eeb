// The shipped declarations, as a strict consumer compiles them.
import { expect, test } from 'vitest';
import { typeErrors } from './support/type-errors';

const EVERYWHERE = `
  import { BloomFilter, HashCode, hashStream, sha256, stringFunnel } from '@psidium/hashing';
  const filter = BloomFilter.create(stringFunnel(), 10);
  export const long: bigint = sha256().newHasher().putInt(1).putObject('a', stringFunnel()).hash().asLong();
  // @ts-expect-error -- the funnel fixes the type of the items
  filter.put(1);
  // @ts-expect-error -- not a charset
  sha256().hashString('a', 'ascii');
  // @ts-expect-error -- private
  new HashCode();
  // @ts-expect-error -- internal
  HashCode.fromInt(1).word0;
`;
const WEB = `
  const blob = new Blob([filter.toBytes(), sha256().hashInt(1).asBytes()]);
  void hashStream(sha256(), blob, { signal: AbortSignal.timeout(1) });
  void hashStream(sha256(), new Response(filter.toBytes()).body!);
`;
const NODE = `
  import { createReadStream } from 'node:fs';
  import { createSecretKey } from 'node:crypto';
  import { hmacSha256 } from '@psidium/hashing';
  void hashStream(hmacSha256(createSecretKey('key', 'utf8')), createReadStream('a'));
`;

test.each([
  ['no platform', 'mts', EVERYWHERE, ['es2022'], []],
  ['a browser', 'mts', EVERYWHERE + WEB, ['esnext', 'dom'], []],
  ['Node, from CommonJS', 'cts', EVERYWHERE + WEB + NODE, ['es2022'], ['node']],
])('they compile for %s', (_, extension, source, libs, types) => {
  expect(typeErrors({ [`consumer.${extension}`]: source }, { libs, types })).toBe('');
});
