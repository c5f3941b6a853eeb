const MARKS = [
  { mark: Buffer.of(0xef, 0xbb, 0xbf), encoding: undefined },
  { mark: Buffer.of(0xff, 0xfe), encoding: 'utf-16le' },
  { mark: Buffer.of(0xfe, 0xff), encoding: 'utf-16be' },
];
const LONGEST_MARK = 3;

/** Small pieces of text die young, so memory stays level. */
const PIECE = 8192;

/** Drops a file's byte-order mark, and turns UTF-16 that has one into UTF-8. Any other bytes pass as they are. */
export class Utf8Transcoder {
  private readonly onBytes: (bytes: Uint8Array) => void;
  /** The first bytes, until there are enough to look for a mark. */
  private head: Buffer | undefined = Buffer.alloc(0);
  private utf16: { decoder: TextDecoder; out: Buffer } | undefined;

  constructor(onBytes: (bytes: Uint8Array) => void) {
    this.onBytes = onBytes;
  }

  write(chunk: Uint8Array): void {
    if (!this.head) return this.pass(chunk);
    this.head = Buffer.concat([this.head, chunk]);
    if (this.head.length >= LONGEST_MARK) this.begin(this.head);
  }

  end(): void {
    if (this.head) this.begin(this.head);
    if (this.utf16) this.onBytes(Buffer.from(this.utf16.decoder.decode()));
  }

  private begin(head: Buffer): void {
    this.head = undefined;
    const found = MARKS.find(({ mark }) => mark.equals(head.subarray(0, mark.length)));
    if (found?.encoding) {
      this.utf16 = {
        decoder: new TextDecoder(found.encoding, { ignoreBOM: true }),
        out: Buffer.alloc(PIECE * 2),
      };
    }
    this.pass(head.subarray(found?.mark.length));
  }

  private pass(bytes: Uint8Array): void {
    if (!this.utf16) return this.onBytes(bytes);
    const { decoder, out } = this.utf16;
    for (let at = 0; at < bytes.length; at += PIECE) {
      const text = decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
      this.onBytes(out.subarray(0, out.write(text)));
    }
  }
}
