import { describeType, invalidType } from '@psidium/internal';
import { isInsidePair } from '../text/code-points';

/** Names the type that was given, which is the whole fault. `checkString` would double the size of these functions. */
function checkText(value: unknown, name: string): void {
  if (typeof value !== 'string') throw invalidType(`${name} must be a string, got ${describeType(value)}`);
}

/**
 * The longest text that both strings start with. It never ends in the middle of a surrogate pair.
 *
 * @example
 * commonPrefix('interstellar', 'internet'); // 'inter'
 * commonPrefix('a😀', 'a😁'); // 'a'
 */
export function commonPrefix(a: string, b: string): string {
  checkText(a, 'a');
  checkText(b, 'b');
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  if (isInsidePair(a, length) || isInsidePair(b, length)) length--;
  return a.slice(0, length);
}

/**
 * The longest text that both strings end with. It never starts in the middle of a surrogate pair.
 *
 * @example
 * commonSuffix('walking', 'running'); // 'ing'
 */
export function commonSuffix(a: string, b: string): string {
  checkText(a, 'a');
  checkText(b, 'b');
  let inA = a.length;
  let inB = b.length;
  while (inA > 0 && inB > 0 && a.charCodeAt(inA - 1) === b.charCodeAt(inB - 1)) {
    inA--;
    inB--;
  }
  return a.slice(isInsidePair(a, inA) || isInsidePair(b, inB) ? inA + 1 : inA);
}
