import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** How hash codes are read and combined. */
final class HashCodeQuestions {
  static void ask(Answers answers) throws IOException {
    answers.table("hash-codes", List.of("length", "text", "asInt", "asLong", "padToLong", "hashCode"), row -> {
      for (int length = 1; length <= 24; length++) {
        HashCode code = HashCode.fromBytes(Seeded.bytes(length));
        row.add(
            length, code,
            length >= 4 ? code.asInt() : null,
            length >= 8 ? code.asLong() : null,
            code.padToLong(), code.hashCode());
      }
    });

    Random random = new Random(5);
    answers.table("combine", List.of("codes", "ordered", "unordered"), row -> {
      for (int length : List.of(1, 3, 4, 8, 16, 20, 32)) {
        List<HashCode> codes = new ArrayList<>();
        while (codes.size() < 4) {
          byte[] bytes = new byte[length];
          random.nextBytes(bytes);
          codes.add(HashCode.fromBytes(bytes));
          row.add(codes, Hashing.combineOrdered(codes), Hashing.combineUnordered(codes));
        }
      }
    });
  }
}
