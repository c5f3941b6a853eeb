import { describe, invalidType } from '@psidium/internal';

/** A part as text. It is `undefined` if the part has none, and `unjoinable` then says why. */
export function partText(part: unknown, nullText: string | undefined): string | undefined {
  if (typeof part === 'string') return part;
  if (part === null || part === undefined) return nullText;
  if (typeof part === 'object' && !('toString' in part || Symbol.toPrimitive in part)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a part's text is its own business
  return String(part);
}

export function unjoinable(name: string, part: unknown, remedy: string): TypeError {
  return invalidType(
    part === null || part === undefined
      ? `${name} must not be ${String(part)}; ${remedy}`
      : `${name} must have a toString method, got ${describe(part)}, which has none`,
  );
}
