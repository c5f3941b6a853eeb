import { checkString, describe, invalidValue } from '@psidium/internal';
import type { Digest } from './digest';
import { MD5, SHA1, SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from './library';
import { SHA3_224, SHA3_256, SHA3_384, SHA3_512 } from './sha3';

/** The digests that have a function of their own, by Java's `MessageDigest` names. */
export type DigestName = 'MD5' | 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';

/** All the digests that a `HashGenerator` can use, by Java's standard names. */
export type JavaDigestName =
  DigestName | 'SHA-224' | `SHA-512/${224 | 256}` | `SHA3-${224 | 256 | 384 | 512}`;

const DIGESTS: Readonly<Record<JavaDigestName, Digest>> = {
  MD5,
  'SHA-1': SHA1,
  'SHA-224': SHA224,
  'SHA-256': SHA256,
  'SHA-384': SHA384,
  'SHA-512': SHA512,
  'SHA-512/224': SHA512_224,
  'SHA-512/256': SHA512_256,
  'SHA3-224': SHA3_224,
  'SHA3-256': SHA3_256,
  'SHA3-384': SHA3_384,
  'SHA3-512': SHA3_512,
};

/** The standard name for one in any letter case, or for an alias that Java has: `SHA`, `SHA1`, `SHA256` and the like. */
export function standardNameOf(algorithm: string): JavaDigestName {
  checkString(algorithm, 'algorithm');
  const upper = algorithm.toUpperCase();
  const name = upper === 'SHA' ? 'SHA-1' : upper.replace(/^SHA(?=1|\d{3})/, 'SHA-');
  if (Object.hasOwn(DIGESTS, name)) return name as JavaDigestName;
  throw invalidValue(
    `algorithm must be one of ${Object.keys(DIGESTS).join(', ')}, got ${describe(algorithm)}`,
  );
}

export function digestNamed(name: JavaDigestName): Digest {
  return DIGESTS[name];
}
