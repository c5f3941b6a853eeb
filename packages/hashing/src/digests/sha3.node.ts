// SHA-3 for Node, whose build takes this file in place of sha3.ts.
import type { Digest } from './digest';
import { digestOf } from './library.node';

export const SHA3_224: Digest = /* @__PURE__ */ digestOf('sha3-224', 28, 144);
export const SHA3_256: Digest = /* @__PURE__ */ digestOf('sha3-256', 32, 136);
export const SHA3_384: Digest = /* @__PURE__ */ digestOf('sha3-384', 48, 104);
export const SHA3_512: Digest = /* @__PURE__ */ digestOf('sha3-512', 64, 72);
