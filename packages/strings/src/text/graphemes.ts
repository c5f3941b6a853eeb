import { codePointAt, widthOf } from './code-points';

/** Below this, the only characters that join into one grapheme are CR and LF. */
const FIRST_COMBINING_MARK = 0x300;

let segmenter: Intl.Segmenter | undefined;

/** Where the grapheme that holds the code unit at `index` starts. */
export function startOfGrapheme(text: string, index: number): number {
  const codePoint = codePointAt(text, index);
  if (codePoint < FIRST_COMBINING_MARK && text.charCodeAt(index - 1) < FIRST_COMBINING_MARK) {
    return text.startsWith('\r\n', index - 1) ? index - 1 : index;
  }
  // A boundary depends on nothing past the code point that follows it, so the segmenter need not copy the rest.
  const head = text.slice(0, index + widthOf(codePoint));
  segmenter ??= new Intl.Segmenter('en');
  return (segmenter.segment(head).containing(head.length - 1) as Intl.SegmentData).index;
}
