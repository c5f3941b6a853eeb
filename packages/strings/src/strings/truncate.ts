import { checkInteger, checkString, describe, invalidValue } from '@psidium/internal';
import { startOfGrapheme } from '../text/graphemes';

/**
 * The text if its `length` is at most `maxLength`; otherwise as many whole graphemes as fit with `indicator` after
 * them. A grapheme is what a reader sees as one character, such as a flag or a letter with its accents. The time
 * follows `maxLength`, however long the text is.
 *
 * @example
 * truncate('Hello, world', 8); // 'Hello, …'
 * truncate('🇧🇷🇵🇹', 7, '...'); // '🇧🇷...'
 */
export function truncate(text: string, maxLength: number, indicator = '…'): string {
  checkString(text, 'text');
  checkInteger(maxLength, 'maxLength', 0, Number.MAX_SAFE_INTEGER);
  checkString(indicator, 'indicator');
  if (maxLength < indicator.length) {
    throw invalidValue(
      `maxLength must be at least ${indicator.length}, to fit the indicator ${describe(indicator)}, got ${maxLength}`,
    );
  }
  if (text.length <= maxLength) return text;
  return text.slice(0, startOfGrapheme(text, maxLength - indicator.length)) + indicator;
}
