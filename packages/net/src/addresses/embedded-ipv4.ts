// Where each transition scheme keeps an IPv4 address inside an IPv6 one. Each function gives that address, or
// `undefined` for one that is not of its scheme.
import { wordsOfIPv4, type Words } from './words';

/** `::a.b.c.d`, but for `::` and `::1`. */
export function compatIPv4({ word0, word1, word2, word3 }: Words): Words | undefined {
  return word0 === 0 && word1 === 0 && word2 === 0 && word3 >>> 0 > 1 ? wordsOfIPv4(word3) : undefined;
}

/** `2002::/16`. */
export function sixToFourIPv4({ word0, word1 }: Words): Words | undefined {
  return word0 >>> 16 === 0x2002 ? wordsOfIPv4((word0 << 16) | (word1 >>> 16)) : undefined;
}

/** `2001::/32`, which has the client's bits inverted. */
export function teredoClient({ word0, word3 }: Words): Words | undefined {
  return word0 === 0x20010000 ? wordsOfIPv4(~word3) : undefined;
}

/** An ending of `0:5efe:a.b.c.d`, whatever its universal and group bits. Teredo's flags may look alike. */
export function isatapIPv4(words: Words): Words | undefined {
  const hasMarker = (words.word2 & ~0x03000000) === 0x5efe;
  return hasMarker && !teredoClient(words) ? wordsOfIPv4(words.word3) : undefined;
}

/** Guava's "client address", which leaves out ISATAP because anybody can forge it. */
export function clientIPv4(words: Words): Words | undefined {
  return compatIPv4(words) ?? sixToFourIPv4(words) ?? teredoClient(words);
}

/** An address, and every IPv4 address that a packet for it could be handed to. */
export function withEmbeddedIPv4(words: Words): Words[] {
  const teredoServer = teredoClient(words) && wordsOfIPv4(words.word1);
  return [words, clientIPv4(words), isatapIPv4(words), translatedIPv4(words), teredoServer].filter(
    (each) => each !== undefined,
  );
}

/** NAT64's `64:ff9b::/96`, and the older translators' `::ffff:0:0:0/96`. */
function translatedIPv4({ word0, word1, word2, word3 }: Words): Words | undefined {
  const isNat64 = word0 === 0x64ff9b && word1 === 0 && word2 === 0;
  const isOlder = word0 === 0 && word1 === 0 && word2 === 0xffff << 16;
  return isNat64 || isOlder ? wordsOfIPv4(word3) : undefined;
}
