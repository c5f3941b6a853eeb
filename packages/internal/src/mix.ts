// The hash codes of our tables. They are keyed by a secret of the process, so that nobody can choose keys that collide.

interface Secret {
  readonly seed: number;
  readonly multiplier: number;
  /** For objects that compare by identity. */
  readonly identities: WeakMap<object, number>;
}

let known: Secret | undefined;

function randomWord(): number {
  return (Math.random() * 2 ** 32) | 0;
}

/** It is global so that equal values from two packages, or from a package's ESM and CommonJS copies, hash alike. */
function secret(): Secret {
  return (known ??= (globalThis as Record<symbol, Secret | undefined>)[Symbol.for('psidium.hashSecret')] ??=
    {
      seed: randomWord(),
      multiplier: randomWord() | 1,
      identities: new WeakMap(),
    });
}

/** What is hashed. Values of two kinds must not hash alike, or lists of them would give many keys of one hash. */
export const Kind = { text: 0, list: 1, set: 2, record: 3, bytes: 4, float: 5, date: 6, other: 7 } as const;

export function startHash(kind: (typeof Kind)[keyof typeof Kind], length = 0): number {
  return mix(secret().seed, length * 8 + kind);
}

/**
 * Adds an int32 to a hash. The multiplier is secret too: with known ones, as in MurmurHash, a difference in one word
 * can be cancelled by the next whatever the seed.
 */
export function mix(hash: number, word: number): number {
  let mixed = Math.imul(hash ^ word, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), secret().multiplier);
  return mixed ^ (mixed >>> 16);
}

export function identityHash(value: object): number {
  const { identities } = secret();
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = randomWord()));
  return hash;
}
