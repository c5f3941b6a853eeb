import { invalidType } from './errors';

/** What a class's factories pass to its private constructor, and callers in plain JavaScript cannot. */
export const BY_FACTORY: object = {};

export function checkByFactory(token: unknown, factory: string): void {
  if (token !== BY_FACTORY) throw invalidType(`this constructor is private; use ${factory}`);
}
