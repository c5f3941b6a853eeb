import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;

/** What each function makes of bytes. */
@SuppressWarnings("deprecation")
final class FunctionQuestions {
  private static final byte[] KEY = "cl\u00e9".getBytes(UTF_8);
  private static final byte[] LONG_KEY = Seeded.bytes(200);

  static final Map<String, HashFunction> KERNELS =
      new TreeMap<>(
          Map.of(
              "murmur3_32_fixed", Hashing.murmur3_32_fixed(),
              "murmur3_128", Hashing.murmur3_128(),
              "sipHash24", Hashing.sipHash24(),
              "farmHashFingerprint64", Hashing.farmHashFingerprint64(),
              "fingerprint2011", Hashing.fingerprint2011(),
              "crc32", Hashing.crc32(),
              "crc32c", Hashing.crc32c(),
              "adler32", Hashing.adler32()));

  static final Map<String, HashFunction> OTHERS =
      new TreeMap<>(
          Map.of(
              "md5", Hashing.md5(),
              "sha1", Hashing.sha1(),
              "sha256", Hashing.sha256(),
              "sha384", Hashing.sha384(),
              "sha512", Hashing.sha512(),
              "hmacMd5", Hashing.hmacMd5(KEY),
              "hmacSha1", Hashing.hmacSha1(LONG_KEY),
              "hmacSha256", Hashing.hmacSha256(KEY),
              "hmacSha512", Hashing.hmacSha512(LONG_KEY),
              "concatenating", Hashing.concatenating(Hashing.crc32(), Hashing.md5(), Hashing.sipHash24())));

  static void ask(Answers answers) throws IOException {
    // Every short length, then the sizes at which a block, a CRC residue, a buffer or the window fills.
    TreeSet<Integer> lengths =
        around(448, 512, 624, 1024, 1280, 2048, 4096, 16384, 32768, 33024, 33792, 34048, 65536, 65792, 300000);
    for (int length = 0; length <= 272; length++) lengths.add(length);
    byLength(answers, "kernels", KERNELS, lengths);
    byLength(answers, "digests", OTHERS, around(1, 56, 64, 112, 128, 16384));
    seeds(answers);
    pastTwoGibibytes(answers);
    reservedFingerprints(answers);
  }

  private static TreeSet<Integer> around(int... sizes) {
    TreeSet<Integer> lengths = new TreeSet<>();
    for (int size : sizes) lengths.addAll(List.of(size - 1, size, size + 1));
    return lengths;
  }

  private static void byLength(
      Answers answers, String name, Map<String, HashFunction> functions, Iterable<Integer> lengths)
      throws IOException {
    List<String> columns = new ArrayList<>(List.of("length"));
    columns.addAll(functions.keySet());
    answers.table(name, columns, row -> {
      for (int length : lengths) {
        List<Object> cells = new ArrayList<>(List.of(length));
        for (HashFunction function : functions.values()) cells.add(function.hashBytes(Seeded.bytes(length)));
        row.add(cells.toArray());
      }
    });
  }

  private static void seeds(Answers answers) throws IOException {
    Random random = new Random(1);
    List<Integer> seeds = new ArrayList<>(List.of(1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE));
    while (seeds.size() < 24) seeds.add(random.nextInt());
    answers.table("seeds", List.of("length", "seed", "k0", "k1", "murmur32", "murmur128", "sip"), row -> {
      for (int seed : seeds) {
        byte[] bytes = Seeded.bytes(random.nextInt(random.nextBoolean() ? 40 : 40000));
        long k0 = random.nextLong();
        long k1 = random.nextLong();
        row.add(
            bytes.length, seed, k0, k1,
            Hashing.murmur3_32_fixed(seed).hashBytes(bytes),
            Hashing.murmur3_128(seed).hashBytes(bytes),
            Hashing.sipHash24(k0, k1).hashBytes(bytes));
      }
    });
  }

  /** Where Guava's int count of bytes wraps. */
  private static void pastTwoGibibytes(Answers answers) throws IOException {
    byte[] chunk = Seeded.bytes((1 << 20) + 1);
    int repeats = 2048;
    answers.table("past-2-gib", List.of("function", "length", "repeats", "hash"), row -> {
      for (String name : List.of("murmur3_32_fixed", "murmur3_128")) {
        Hasher hasher = KERNELS.get(name).newHasher();
        for (int count = 0; count < repeats; count++) hasher.putBytes(chunk);
        row.add(name, chunk.length, repeats, hasher.hash());
      }
    });
  }

  /** Three words that Fingerprint2011 would take to 0, 1 and 2, found by running its steps backwards. */
  private static void reservedFingerprints(Answers answers) throws IOException {
    long k = 0xc6a4a7935bd1e995L;
    long seed = 0xa5b85c5e198ed849L ^ 0x8d58ac26afe12e47L ^ 0xc47b6e9e3a970ed3L;
    answers.table("reserved-fingerprints", List.of("bytes", "fingerprint"), row -> {
      for (long target = 0; target <= 2; target++) {
        // The last word is 0, and the first differs from the inner hash by 7.
        long inner = unmix(target, k) ^ Inverses.xorShift(7 * k, 47);
        long first = inner ^ 7;
        long afterFirst = (seed ^ (24 * k) ^ (Inverses.xorShift(first * k, 47) * k)) * k;
        long afterLast = Inverses.xorShift(Inverses.divide(Inverses.xorShift(inner, 47), k), 47);
        long middle = unmix(Inverses.divide(afterLast, k * k) ^ afterFirst, k);
        ByteBuffer words = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN).putLong(first).putLong(middle);
        row.add(words.array(), Hashing.fingerprint2011().hashBytes(words.array()).asLong());
      }
    });
  }

  private static long unmix(long value, long k) {
    return Inverses.divide(Inverses.xorShift(Inverses.divide(value, k), 47), k);
  }
}
