import com.google.common.hash.BloomFilter;
import java.io.IOException;

/**
 * Has Guava read a filter from standard input, and prints what it says of the first items.
 *
 * <p>Arguments: the name of the items, and how many to ask about.
 */
public final class BloomReader {
  public static void main(String[] args) throws IOException {
    var items = BloomQuestions.ITEMS.stream().filter(kind -> kind.name().equals(args[0])).findAny().orElseThrow();
    System.out.print(read(items, Integer.parseInt(args[1])));
  }

  private static <T> String read(BloomQuestions.Items<T> items, int count) throws IOException {
    BloomFilter<T> filter = BloomFilter.readFrom(System.in, items.funnel());
    String flags = BloomQuestions.flags(0, count, n -> filter.mightContain(items.item().apply(n)));
    return filter.approximateElementCount() + " " + flags;
  }
}
