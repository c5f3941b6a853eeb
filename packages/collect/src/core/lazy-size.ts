import { limitExceeded } from '@psidium/internal';

/** Refuses to list more of a lazy collection than a default heap could hold. */
export function checkListable(size: bigint, call: string): void {
  if (size > 2 ** 25) throw limitExceeded(`${call} takes at most 2^25 members; iterate, or take a part`);
}

/** A lazy collection's `size`, from its `bigSize`. */
export function toSafeSize(bigSize: bigint): number {
  const size = Number(bigSize);
  if (Number.isSafeInteger(size)) return size;
  throw limitExceeded('size is past 2^53 - 1; use bigSize');
}
