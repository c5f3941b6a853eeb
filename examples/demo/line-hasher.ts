import { xxh3_64, type HashCode, type Hasher } from '@psidium/hashing';
import { Utf8Transcoder } from './utf8-transcoder';

const LF = 0x0a;
const CR = 0x0d;

const lineHash = xxh3_64();

/**
 * Hashes each line of a file as its chunks go by, so that a line may be of any length. A line ends at LF, CRLF or
 * CR, and has the same hash whichever it is.
 */
export class LineHasher {
  private readonly onLine: (code: HashCode) => void;
  private readonly transcoder = new Utf8Transcoder((bytes) => this.split(bytes));
  /** The line that the last chunk left unfinished. */
  private open: Hasher | undefined;
  private afterCr = false;

  constructor(onLine: (code: HashCode) => void) {
    this.onLine = onLine;
  }

  write(chunk: Uint8Array): void {
    this.transcoder.write(chunk);
  }

  end(): void {
    this.transcoder.end();
    if (this.open) this.onLine(this.open.hash());
  }

  private split(bytes: Uint8Array): void {
    let start = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte !== LF && byte !== CR) continue;
      const endsCrLf = byte === LF && (at > 0 ? bytes[at - 1] === CR : this.afterCr);
      if (!endsCrLf) {
        this.onLine(
          this.open?.putBytes(bytes, start, at - start).hash() ??
            lineHash.hashBytes(bytes, start, at - start),
        );
        this.open = undefined;
      }
      start = at + 1;
    }
    if (start < bytes.length) (this.open ??= lineHash.newHasher()).putBytes(bytes, start);
    if (bytes.length > 0) this.afterCr = bytes.at(-1) === CR;
  }
}
