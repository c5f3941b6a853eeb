import { checkIterable, HASHED_AS, invalidValue } from '@psidium/internal';
import { AbstractHashFunction } from '../core/abstract-hash-function';
import { checkHashFunction } from '../core/check-hash-function';
import type { ByteStream } from '../core/engine';
import { HashCode } from '../core/hash-code';
import type { Backend, HashFunction } from '../core/hash-function';

function join(codes: readonly HashCode[]): HashCode {
  const bytes = new Uint8Array(codes.reduce((length, code) => length + code.byteLength, 0));
  let at = 0;
  for (const code of codes) at += code.writeBytesTo(bytes, at);
  return HashCode.fromBytes(bytes);
}

class ConcatenatedHashFunction extends AbstractHashFunction {
  private readonly parts: readonly HashFunction[];

  constructor(parts: readonly HashFunction[]) {
    super();
    this.parts = Object.freeze(parts);
  }

  get backend(): Backend {
    return this.parts.map((part) => part.backend).reduce((all, next) => (all === next ? all : 'mixed'));
  }

  bits(): number {
    return this.parts.reduce((bits, part) => bits + part.bits(), 0);
  }

  toString(): string {
    return `concatenating([${this.parts.map((part) => part.toString()).join(', ')}])`;
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return ['concatenating', ...this.parts];
  }

  hashPrefix(bytes: Uint8Array, length: number): HashCode {
    const input = bytes.subarray(0, length);
    return join(this.parts.map((part) => part.hashBytes(input)));
  }

  openStream(): ByteStream {
    const hashers = this.parts.map((part) => part.newHasher());
    return {
      update(bytes: Uint8Array): void {
        for (const hasher of hashers) hasher.putBytes(bytes);
      },
      finish: (): HashCode => join(hashers.map((hasher) => hasher.hash())),
    };
  }
}

/**
 * A function whose hash is that of each of `functions`, one after another. The input is read once.
 *
 * @example
 * concatenating([murmur3_128(1), murmur3_128(2)]).bits(); // 256
 */
export function concatenating(functions: Iterable<HashFunction>): HashFunction {
  checkIterable(functions, 'functions');
  const parts = [...functions];
  if (parts.length === 0) throw invalidValue('functions must not be empty');
  for (const [index, part] of parts.entries()) checkHashFunction(part, `functions[${index}]`);
  return new ConcatenatedHashFunction(parts);
}
