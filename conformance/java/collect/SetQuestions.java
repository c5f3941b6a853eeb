import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The order in which sets and their views iterate, and which of equal elements they keep. */
final class SetQuestions {
  private enum Day { MON, TUE, WED, THU, FRI, SAT, SUN }

  private static final List<String> WORDS =
      List.of("", "a", "A", "ab", "Ab", "b", "B", "10", "9", "\u00e9", "\uffff", "\ud83e\udd5d");

  static void ask(Answers answers) throws IOException {
    views(answers);
    immutableSets(answers);
    enumSets(answers);
  }

  static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private static List<String> words(Random random) {
    List<String> words = new ArrayList<>();
    for (int count = random.nextInt(9); count > 0; count--) words.add(word(random));
    return words;
  }

  private static void views(Answers answers) throws IOException {
    Random random = new Random(1);
    List<String> columns =
        List.of("first", "second", "union", "intersection", "difference", "symmetricDifference");
    answers.table("set-views", columns, row -> {
      for (int count = 0; count < 80; count++) {
        Set<String> first = new LinkedHashSet<>(words(random));
        Set<String> second = new LinkedHashSet<>(words(random));
        row.add(
            List.copyOf(first), List.copyOf(second),
            Sets.union(first, second).immutableCopy().asList(),
            Sets.intersection(first, second).immutableCopy().asList(),
            Sets.difference(first, second).immutableCopy().asList(),
            Sets.symmetricDifference(first, second).immutableCopy().asList());
      }
    });
  }

  private static void immutableSets(Answers answers) throws IOException {
    Random random = new Random(2);
    answers.table("immutable-sets", List.of("items", "text", "natural", "reverse", "byLength"), row -> {
      for (int count = 0; count < 80; count++) {
        List<String> items = words(random);
        row.add(
            items, ImmutableSet.copyOf(items).toString(),
            ImmutableSortedSet.copyOf(items).asList(),
            ImmutableSortedSet.<String>reverseOrder().addAll(items).build().asList(),
            ImmutableSortedSet.<String>orderedBy((a, b) -> a.length() - b.length()).addAll(items).build().asList());
      }
    });
  }

  private static void enumSets(Answers answers) throws IOException {
    Random random = new Random(3);
    answers.table("enum-sets", List.of("items", "members", "complement"), row -> {
      for (int count = 0; count < 30; count++) {
        List<Day> items = random.ints(count % 10, 0, 7).mapToObj(ordinal -> Day.values()[ordinal]).toList();
        row.add(items, Sets.immutableEnumSet(items).asList(), List.copyOf(Sets.complementOf(items, Day.class)));
      }
    });
  }
}
