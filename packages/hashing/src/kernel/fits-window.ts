import { MAX_BYTES_PER_UNIT } from '../core/utf8';
import { WINDOW_SIZE } from './layout';

/** Whether a value is text whose UTF-8 is sure to fit a kernel's window. */
export function fitsWindow(text: unknown): boolean {
  return typeof text === 'string' && text.length * MAX_BYTES_PER_UNIT <= WINDOW_SIZE;
}
