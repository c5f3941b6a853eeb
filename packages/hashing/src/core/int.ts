import { checkInteger } from '@psidium/internal';

/** Java's `Integer.MAX_VALUE`. */
export const MAX_INT = 0x7fffffff;

/** Accepts 32 bits read either way: a Java `int`, or the unsigned value with the same bits. */
export function checkInt(value: number, name: string): void {
  checkInteger(value, name, -0x80000000, 0xffffffff);
}
