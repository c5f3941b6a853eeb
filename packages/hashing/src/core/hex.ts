// Lower-case hexadecimal, four bytes at a time. A word holds its first byte lowest.

/** The word whose digits begin at `at`, with zeros past the end of the text. No branch depends on a digit. */
export function wordOfHex(hex: string, at: number): number {
  let word = 0;
  for (let shift = 0; shift < 32 && at < hex.length; shift += 8, at += 2) {
    const pair = (hex.charCodeAt(at) << 8) | hex.charCodeAt(at + 1);
    // A letter has bit 6 set, and its low four bits are 9 short of its value.
    const values = (pair & 0x0f0f) + ((pair >> 6) & 0x0101) * 9;
    word |= (((values >> 4) | values) & 0xff) << shift;
  }
  return word;
}

export function hexOfWord(word: number): string {
  const digit = (shift: number): number => '0123456789abcdef'.charCodeAt((word >> shift) & 15);
  return String.fromCharCode(
    digit(4),
    digit(0),
    digit(12),
    digit(8),
    digit(20),
    digit(16),
    digit(28),
    digit(24),
  );
}

export function hexOfBytes(bytes: Uint8Array): string {
  const byte = (at: number): number => bytes[at] ?? 0;
  let hex = '';
  for (let at = 0; at < bytes.length; at += 4) {
    hex += hexOfWord(byte(at) | (byte(at + 1) << 8) | (byte(at + 2) << 16) | (byte(at + 3) << 24));
  }
  return hex.slice(0, bytes.length * 2);
}
