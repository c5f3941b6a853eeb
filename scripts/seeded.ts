/** The same bytes as `Seeded.bytes` in Java, so that an answer file needs only their length. */
export function seededBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let state = length * 2 + 1;
  for (let at = 0; at < length; at++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[at] = state >>> 24;
  }
  return bytes;
}
