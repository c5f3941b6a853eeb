import { wrongType } from '@psidium/internal';
import type { HashFunction } from './hash-function';

export function checkHashFunction(value: unknown, name: string): void {
  if (typeof (value as Partial<HashFunction> | null | undefined)?.newHasher !== 'function') {
    throw wrongType(name, 'a HashFunction, such as the result of sha256()', value);
  }
}
