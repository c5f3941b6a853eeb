import { hasTag, wrongType } from '@psidium/internal';

export function checkHashFunction(value: unknown, name: string): void {
  if (!hasTag(value, 'HashFunction'))
    throw wrongType(name, 'a HashFunction, such as the result of sha256()', value);
}
