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

/** Begins a hash. `kind` keeps apart things that have the same parts, such as lists of different lengths. */
export function startHash(kind: number): number {
  return mix(secret().seed, kind);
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
