import java.util.Random;

/** Inputs that are the same on every run. */
final class Seeded {
  private static final String[] PIECES = {
    "a", "Z", "7", " ", "\0", "\177", "\u0080", "\u00e9", "\u00ff", "\u0100", "\u07ff", "\u0800", "\u20ac",
    "\ud7ff", "\ue000", "\ufeff", "\ufffd", "\uffff", "\ud800\udc00", "\ud83e\udd5d", "\udbff\udfff", "\ud800",
    "\udbff", "\udc00", "\udfff"
  };

  /** The same bytes as `seededBytes` in seeded.ts, so that an answer file needs only their length. */
  static byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    int state = length * 2 + 1;
    for (int at = 0; at < length; at++) {
      state = state * 1664525 + 1013904223;
      bytes[at] = (byte) (state >>> 24);
    }
    return bytes;
  }

  /** Text drawn from the edges of each encoded length, lone surrogates included. */
  static String text(Random random, int pieces) {
    StringBuilder text = new StringBuilder();
    for (int count = 0; count < pieces; count++) text.append(PIECES[random.nextInt(PIECES.length)]);
    return text.toString();
  }
}
