import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Funnels;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** Where the deprecated murmur3_32 mishandles characters past U+FFFF, and where it does not. */
@SuppressWarnings("deprecation")
final class LegacyMurmurQuestions {
  private static final String[] PIECES = {"a", "Z", "\u00e9", "\u20ac", "\ud83e\udd5d", "\udbff\udfff"};

  static void ask(Answers answers) throws IOException {
    Random random = new Random(5);
    List<String> columns = List.of("seed", "text", "hashString", "utf16", "hasher", "hashObject");
    answers.table("legacy-murmur", columns, row -> {
      for (int count = 0; count < 200; count++) {
        StringBuilder pieces = new StringBuilder(count % 5 == 0 ? Seeded.text(random, 3) : "");
        for (int left = random.nextInt(count % 25 == 1 ? 200 : 10); left > 0; left--) {
          pieces.append(PIECES[random.nextInt(PIECES.length)]);
        }
        String text = pieces.toString();
        int seed = random.nextBoolean() ? 0 : random.nextInt();
        HashFunction function = Hashing.murmur3_32(seed);
        row.add(
            seed, text,
            function.hashString(text, UTF_8),
            function.hashString(text, UTF_16LE),
            function.newHasher().putString(text, UTF_8).hash(),
            function.hashObject(text, Funnels.stringFunnel(UTF_8)));
      }
    });
  }
}
