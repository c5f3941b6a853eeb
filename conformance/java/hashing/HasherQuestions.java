import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Funnels;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Which bytes stand for text, numbers and objects. */
final class HasherQuestions {
  private static final List<Double> ODD_NUMBERS =
      List.of(0.0, -0.0, 0.1, 1e-320, 1e300, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  static void ask(Answers answers) throws IOException {
    Map<String, HashFunction> functions = new TreeMap<>(FunctionQuestions.KERNELS);
    functions.putAll(FunctionQuestions.OTHERS);
    text(answers);
    puts(answers, functions);
    shortcuts(answers, functions);
  }

  private static void text(Answers answers) throws IOException {
    Random random = new Random(2);
    HashFunction function = Hashing.murmur3_32_fixed();
    List<String> columns =
        List.of("padding", "text", "repeats", "unencoded", "utf-8", "utf-16", "utf-16le", "utf-16be", "latin1");
    answers.table("text", columns, row -> {
      // The text is `repeats` copies after `padding` x's, which slide it across the sizes where the method changes.
      int[] paddings = {0, 0, 0, 0, 90, 2044, 4092, 11004};
      for (int count = 0; count < 200; count++) {
        int padding = count == 0 ? 0 : paddings[random.nextInt(paddings.length)] + random.nextInt(4);
        String piece = Seeded.text(random, count == 0 ? 0 : random.nextInt(8));
        int repeats = random.nextInt(8) == 0 ? random.nextInt(6000) : 1;
        String text = "x".repeat(padding) + piece.repeat(repeats);
        List<Object> cells = new ArrayList<>(List.of(padding, piece, repeats, function.hashUnencodedChars(text)));
        for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, UTF_16BE, ISO_8859_1)) {
          cells.add(function.hashString(text, charset));
        }
        row.add(cells.toArray());
      }
    });
  }

  private static void puts(Answers answers, Map<String, HashFunction> functions) throws IOException {
    Random random = new Random(3);
    answers.table("puts", List.of("function", "calls", "hash"), row -> {
      for (String name : functions.keySet()) {
        for (int size : List.of(0, 3, 12, 30)) {
          Hasher hasher = functions.get(name).newHasher();
          List<Object> calls = new ArrayList<>();
          while (calls.size() < size) calls.add(putOne(hasher, random));
          row.add(name, calls, hasher.hash());
        }
      }
    });
  }

  /** Makes one call, and returns its name and argument. */
  private static List<Object> putOne(Hasher hasher, Random random) {
    int word = random.nextInt();
    long wide = random.nextLong();
    double number = random.nextBoolean() ? ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size())) : word / 64.0;
    String text = Seeded.text(random, random.nextInt(4));
    byte[] bytes = Seeded.bytes(random.nextInt(random.nextInt(4) == 0 ? 20000 : 70));
    switch (random.nextInt(11)) {
      case 0: hasher.putByte((byte) word); return List.of("putByte", (int) (byte) word);
      case 1: hasher.putShort((short) word); return List.of("putShort", (int) (short) word);
      case 2: hasher.putInt(word); return List.of("putInt", word);
      case 3: hasher.putLong(wide); return List.of("putLong", wide);
      case 4: hasher.putFloat((float) number); return List.of("putFloat", number);
      case 5: hasher.putDouble(number); return List.of("putDouble", number);
      case 6: hasher.putBoolean(word < 0); return List.of("putBoolean", word < 0);
      case 7: hasher.putChar((char) word); return List.of("putChar", (char) word);
      case 8: hasher.putUnencodedChars(text); return List.of("putUnencodedChars", text);
      case 9: hasher.putString(text, UTF_8); return List.of("putString", text);
      default: hasher.putBytes(bytes); return List.of("putBytes", bytes.length);
    }
  }

  private static void shortcuts(Answers answers, Map<String, HashFunction> functions) throws IOException {
    Random random = new Random(4);
    List<String> columns =
        List.of("function", "bits", "int", "long", "text", "hashInt", "hashLong", "hashString", "sequence");
    answers.table("shortcuts", columns, row -> {
      for (String name : functions.keySet()) {
        HashFunction function = functions.get(name);
        int word = random.nextInt();
        long wide = random.nextLong();
        String text = Seeded.text(random, 4);
        row.add(
            name, function.bits(), word, wide, text,
            function.hashInt(word),
            function.hashLong(wide),
            function.hashString(text, UTF_8),
            function.hashObject(List.of(text, "", text), Funnels.sequentialFunnel(Funnels.stringFunnel(UTF_16))));
      }
    });
  }
}
