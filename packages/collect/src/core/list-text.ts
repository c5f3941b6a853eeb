import { printOnce, toText } from '@psidium/internal';

/** As Guava prints a collection: `[a, b]`, with `(this Collection)` where it holds itself. */
export function listText(items: Iterable<unknown> & object): string {
  return printOnce(items, '(this Collection)', () => `[${Array.from(items, toText).join(', ')}]`);
}
