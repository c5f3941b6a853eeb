import { describe, invalidSyntax } from '@psidium/internal';
import type { InetAddress } from '../addresses/inet-address';
import { compareWords, fillAfter, sharedBits } from '../addresses/words';

/** Ranges are mostly handed out in blocks of 256 addresses or more, from `.0` to `.255`. */
const USUAL_BITS = 120;

export function isAscending(first: InetAddress, last: InetAddress): boolean {
  return first.version === last.version && compareWords(first, last) < 0;
}

/** Watches the lines that hold exactly two addresses, and refuses a list where they may well be ranges. */
export class AddressPairs {
  #count = 0;
  /** Whether any pair has an address between its two, without which both readings are the same. */
  #hasGap = false;
  #aligned: { readonly line: number; readonly text: string } | undefined;

  note(first: InetAddress, last: InetAddress, line: number): void {
    if (!isAscending(first, last)) return;
    this.#count++;
    this.#hasGap ||= last.toBigInteger() - first.toBigInteger() > 1n;
    if (spansWholeBlocks(first, last))
      this.#aligned ??= { line, text: `${first.toString()}, ${last.toString()}` };
    if (this.#count < 2 || !this.#hasGap || !this.#aligned) return;
    throw invalidSyntax(
      `text is ambiguous: lines of two addresses, such as ${describe(this.#aligned.text)} on line ${this.#aligned.line}, may be ranges; ` +
        "pass { pairs: 'ranges' } or { pairs: 'addresses' }, or for a table { column: [0, 1] }",
    );
  }
}

/** Whether a range is exactly one block, or a run of blocks of the usual size. */
function spansWholeBlocks(first: InetAddress, last: InetAddress): boolean {
  const bits = Math.max(sharedBits(first, last), USUAL_BITS);
  return (
    sharedBits(fillAfter(first, bits, 0), first) === 128 &&
    sharedBits(fillAfter(last, bits, -1), last) === 128
  );
}
