import { checkInteger, checkString, describe, invalidValue } from '@psidium/internal';
import { codePointAt, widthOf } from '../text/code-points';
import { startOfGrapheme } from '../text/graphemes';

/**
 * The text if it takes at most `maxBytes` in UTF-8; otherwise as many whole graphemes as fit with `indicator` after
 * them. A lone surrogate counts as the three bytes of U+FFFD, which encoders write for it. The time follows `maxBytes`,
 * however long the text is.
 *
 * @example
 * truncateUtf8('añ😀b', 6, ''); // 'añ'
 * truncateUtf8('Hello, world', 8); // 'Hello…'
 */
export function truncateUtf8(text: string, maxBytes: number, indicator = '…'): string {
  checkString(text, 'text');
  checkInteger(maxBytes, 'maxBytes', 0, Number.MAX_SAFE_INTEGER);
  checkString(indicator, 'indicator');
  const indicatorBytes = fit(indicator, Infinity).bytes;
  if (maxBytes < indicatorBytes) {
    throw invalidValue(
      `maxBytes must be at least ${indicatorBytes}, to fit the indicator ${describe(indicator)}, got ${maxBytes}`,
    );
  }
  // No code unit takes more than three bytes.
  if (text.length * 3 <= maxBytes || fit(text, maxBytes).end === text.length) return text;
  return text.slice(0, startOfGrapheme(text, fit(text, maxBytes - indicatorBytes).end)) + indicator;
}

/** Where the code points that fit in `maxBytes` end, and how many bytes they take. */
function fit(text: string, maxBytes: number): { end: number; bytes: number } {
  let end = 0;
  let bytes = 0;
  while (end < text.length) {
    const codePoint = codePointAt(text, end);
    const size = bytesOf(codePoint);
    if (bytes + size > maxBytes) break;
    bytes += size;
    end += widthOf(codePoint);
  }
  return { end, bytes };
}

function bytesOf(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}
