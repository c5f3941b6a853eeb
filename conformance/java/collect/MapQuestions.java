import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static com.google.common.collect.ImmutableSortedMap.toImmutableSortedMap;

import com.google.common.collect.ForwardingMapEntry;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** How maps settle repeated keys, and how they differ. */
final class MapQuestions {
  static void ask(Answers answers) throws IOException {
    immutableMaps(answers);
    differences(answers);
    forwardingEntries(answers);
  }

  static List<?> pairs(Iterable<? extends Map.Entry<?, ?>> entries) {
    List<Object> pairs = new ArrayList<>();
    for (Map.Entry<?, ?> entry : entries) pairs.add(List.of(entry.getKey(), entry.getValue()));
    return pairs;
  }

  static Object orRefused(Supplier<?> question) {
    try {
      return question.get();
    } catch (IllegalArgumentException | UnsupportedOperationException refusal) {
      return "refused";
    }
  }

  private static List<Map.Entry<String, Integer>> entries(Random random, int values) {
    List<Map.Entry<String, Integer>> entries = new ArrayList<>();
    for (int count = random.nextInt(9); count > 0; count--) {
      entries.add(Map.entry(SetQuestions.word(random), random.nextInt(values)));
    }
    return entries;
  }

  private static ImmutableMap<String, Integer> keepingLast(List<Map.Entry<String, Integer>> entries) {
    return ImmutableMap.<String, Integer>builder().putAll(entries).buildKeepingLast();
  }

  private static void immutableMaps(Answers answers) throws IOException {
    Random random = new Random(4);
    List<String> columns =
        List.of("entries", "copy", "reverse", "keepingLast", "merged", "mergedByLength");
    answers.table("immutable-maps", columns, row -> {
      for (int count = 0; count < 80; count++) {
        List<Map.Entry<String, Integer>> entries = entries(random, 100);
        row.add(
            pairs(entries),
            orRefused(() -> ImmutableMap.copyOf(entries).toString()),
            orRefused(() -> ImmutableSortedMap.<String, Integer>reverseOrder().putAll(entries).build().toString()),
            keepingLast(entries).toString(),
            entries.stream().collect(toImmutableMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a - b)).toString(),
            entries.stream()
                .collect(toImmutableSortedMap(
                    Comparator.comparing(String::length), Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a - b))
                .toString());
      }
    });
  }

  private static void differences(Answers answers) throws IOException {
    Random random = new Random(5);
    answers.table("map-differences", List.of("left", "right", "isSorted", "areEqual", "text", "inCommon"), row -> {
      for (int count = 0; count < 120; count++) {
        Map<String, Integer> left = keepingLast(entries(random, 2));
        Map<String, Integer> right = count % 15 == 0 ? left : keepingLast(entries(random, 2));
        boolean isSorted = count % 2 == 0;
        MapDifference<String, Integer> difference =
            Maps.difference(isSorted ? ImmutableSortedMap.copyOf(left, Comparator.reverseOrder()) : left, right);
        row.add(
            pairs(left.entrySet()), pairs(right.entrySet()), isSorted,
            difference.areEqual(), difference.toString(), difference.entriesInCommon().toString());
      }
    });
  }

  private static void forwardingEntries(Answers answers) throws IOException {
    Random random = new Random(6);
    answers.table("forwarding-entries", List.of("key", "value", "standardHashCode", "standardToString"), row -> {
      for (int count = 0; count < 20; count++) {
        Integer value = count % 5 == 0 ? null : random.nextInt();
        Map.Entry<String, Integer> entry = Maps.immutableEntry(SetQuestions.word(random), value);
        new ForwardingMapEntry<String, Integer>() {
          @Override
          protected Map.Entry<String, Integer> delegate() {
            return entry;
          }

          void answer() {
            row.add(getKey(), getValue(), standardHashCode(), standardToString());
          }
        }.answer();
      }
    });
  }
}
