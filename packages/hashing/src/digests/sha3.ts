// Apart from library.ts because noble's SHA-3 does not tree-shake entirely.
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { Digest } from './digest';
import { digestOf } from './library';

export const SHA3_224: Digest = /* @__PURE__ */ digestOf(sha3_224);
export const SHA3_256: Digest = /* @__PURE__ */ digestOf(sha3_256);
export const SHA3_384: Digest = /* @__PURE__ */ digestOf(sha3_384);
export const SHA3_512: Digest = /* @__PURE__ */ digestOf(sha3_512);
