import { checkIterable } from '@psidium/internal';

/** Takes one change back. */
export type Undo = () => unknown;

/**
 * Applies each item in turn. If one is refused, those before it are taken back, the last first. The items are read
 * before any is applied, so they may come from the collection that is changing.
 */
export function applyAll<T>(items: Iterable<T>, name: string, apply: (item: T) => Undo | undefined): void {
  checkIterable(items, name);
  const undos: (Undo | undefined)[] = [];
  try {
    for (const item of [...items]) undos.push(apply(item));
  } catch (error) {
    for (const undo of undos.reverse()) undo?.();
    throw error;
  }
}
