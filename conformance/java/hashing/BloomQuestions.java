import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnel;
import com.google.common.hash.Funnels;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The size of a Bloom filter, the bits that it sets, and what it answers. */
final class BloomQuestions {
  /** A funnel and its numbered items. conformance/hashing/bloom-items.ts has the same. */
  record Items<T>(String name, Funnel<? super T> funnel, IntFunction<T> item) {}

  static final List<Items<?>> ITEMS =
      List.of(
          new Items<String>("string", Funnels.stringFunnel(UTF_8), n -> "cl\u00e9-" + n),
          new Items<String>("utf-16", Funnels.stringFunnel(UTF_16), n -> "\ud83e\udd5d" + n),
          new Items<String>("unencoded", Funnels.unencodedCharsFunnel(), n -> n + "\ud800"),
          new Items<Integer>("integer", Funnels.integerFunnel(), n -> n * -7),
          new Items<Long>("long", Funnels.longFunnel(), n -> Long.MIN_VALUE + n),
          new Items<byte[]>("bytes", Funnels.byteArrayFunnel(), n -> ("#" + n).getBytes(UTF_8)),
          new Items<List<Integer>>("sequence", Funnels.sequentialFunnel(Funnels.integerFunnel()), n -> List.of(n, 1)));

  private static final int PROBES = 96;

  static void ask(Answers answers) throws IOException {
    answers.table("bloom-shapes", List.of("insertions", "fpp", "byteLength", "hashCountIn31"), row -> {
      for (int insertions : List.of(0, 1, 2, 3, 7, 64, 1000, 12345, 1000000)) {
        for (double fpp : List.of(0.6, 0.5, 0.25, 0.1, 0.03, 0.01, 1e-3, 1e-9, 1e-30)) {
          byte[] bytes = save(BloomFilter.create(Funnels.integerFunnel(), insertions, fpp));
          row.add(insertions, fpp, bytes.length, bytes[1] & 0xff);
        }
      }
    });

    List<String> columns =
        List.of("items", "strategy", "insertions", "fpp", "puts", "changed", "contains", "count", "expectedFpp", "sha256", "bytes");
    answers.table("bloom-filters", columns, row -> {
      for (int strategy = 0; strategy <= 1; strategy++) {
        for (Items<?> items : ITEMS) fill(row, items, strategy, 40, 0.1, PROBES);
        fill(row, ITEMS.get(0), strategy, 1, 0.03, 1);
        fill(row, ITEMS.get(0), strategy, 12, 0.03, 20);
        fill(row, ITEMS.get(0), strategy, 20000, 0.01, 20000);
        fill(row, ITEMS.get(4), strategy, 3000000, 1e-6, 20000);
      }
    });
  }

  private static <T> void fill(Answers.Row row, Items<T> items, int strategy, int insertions, double fpp, int puts)
      throws IOException {
    BloomFilter<T> filter = empty(items, strategy, insertions, fpp);
    String changed = flags(0, Math.min(puts, PROBES), n -> filter.put(items.item().apply(n)));
    for (int n = PROBES; n < puts; n++) filter.put(items.item().apply(n));
    byte[] bytes = save(filter);
    row.add(
        items.name(), strategy, insertions, fpp, puts, changed,
        flags(puts, PROBES, n -> filter.mightContain(items.item().apply(n))),
        (int) filter.approximateElementCount(),
        // Nine digits, since Math.pow may differ in the last place from one processor to another.
        Double.valueOf(String.format(Locale.ROOT, "%.8e", filter.expectedFpp())),
        Hashing.sha256().hashBytes(bytes),
        bytes.length <= 256 ? bytes : null);
  }

  /** Guava 31.1 offers no choice of strategy and has the older hash count, so both are set through the header. */
  private static <T> BloomFilter<T> empty(Items<T> items, int strategy, int insertions, double fpp) throws IOException {
    byte[] bytes = save(BloomFilter.create(items.funnel(), insertions, fpp));
    bytes[0] = (byte) strategy;
    bytes[1] = (byte) Math.max(1, Math.round(-Math.log(fpp) / Math.log(2)));
    return BloomFilter.readFrom(new ByteArrayInputStream(bytes), items.funnel());
  }

  private static byte[] save(BloomFilter<?> filter) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    filter.writeTo(out);
    return out.toByteArray();
  }

  static String flags(int from, int count, IntPredicate test) {
    StringBuilder flags = new StringBuilder();
    for (int n = from; n < from + count; n++) flags.append(test.test(n) ? '1' : '0');
    return flags.toString();
  }
}
