import com.google.common.collect.BoundType;
import com.google.common.collect.Collections2;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableRangeMap;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.Sets;
import com.google.common.collect.SortedMultiset;
import com.google.common.collect.TreeBasedTable;
import com.google.common.collect.TreeMultiset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tree multisets, contiguous sets, spaces as sets, and the immutable multi and range collections. */
final class ValueQuestions {
  private static final Random RANDOM = new Random(35);

  static void ask(Answers answers) throws IOException {
    answers.table("ordered-permutations", List.of("items", "natural", "reverse"), row -> {
      for (int script = 0; script < 15; script++) {
        List<Integer> items = digits(script % 6, 3);
        row.add(
            items, new ArrayList<>(Collections2.orderedPermutations(items)),
            new ArrayList<>(Collections2.orderedPermutations(items, (a, b) -> b - a)));
      }
    });

    answers.table("spaces-as-sets", List.of("a", "b", "answers"), row -> {
      for (int script = 0; script < 30; script++) {
        List<Integer> a = digits(script % 5, 3);
        List<Integer> b = digits(3, 3);
        Set<Set<Integer>> first = Sets.powerSet(ImmutableSet.copyOf(a));
        Set<Set<Integer>> second = Sets.powerSet(ImmutableSet.copyOf(b));
        row.add(a, b, List.of(
            first.equals(second), Sets.intersection(first, second).toString(), Sets.difference(first, second).toString(),
            Sets.filter(first, subset -> subset.size() == 1).toString(),
            Sets.combinations(ImmutableSet.copyOf(b), 1).equals(Sets.filter(first, subset -> subset.size() == 1)),
            new ArrayList<>(Sets.cartesianProduct(List.of(ImmutableSet.copyOf(a), ImmutableSet.copyOf(b)))),
            Lists.cartesianProduct(a, b).equals(Lists.cartesianProduct(b, a))));
      }
    });

    // A step is a view's kind and its two bounds. Then the view is read, and written to.
    answers.table("tree-multisets", List.of("items", "steps", "probe", "answers"), row -> {
      for (int script = 0; script < 120; script++) {
        List<Integer> items = digits(12, 8);
        SortedMultiset<Integer> whole = TreeMultiset.create(items);
        SortedMultiset<Integer> view = whole;
        List<Object> steps = new ArrayList<>();
        // At most one bounded view, since Guava clips a second where we refuse it.
        for (String kind : List.of(pick("none", "descending"), pick("none", "head", "tail", "sub"), pick("none", "descending"))) {
          List<Integer> ends = digits(2, 8).stream().sorted(view.comparator()).toList();
          String fromType = pick("open", "closed");
          String toType = pick("open", "closed");
          view = switch (kind) {
            case "descending" -> view.descendingMultiset();
            case "head" -> view.headMultiset(ends.get(1), type(toType));
            case "tail" -> view.tailMultiset(ends.get(0), type(fromType));
            case "sub" -> view.subMultiset(ends.get(0), type(fromType), ends.get(1), type(toType));
            default -> view;
          };
          steps.add(List.of(kind, ends.get(0), fromType, ends.get(1), toType));
        }
        SortedMultiset<Integer> chosen = view;
        int probe = RANDOM.nextInt(8);
        var last = chosen.lastEntry();
        List<Object> read = new ArrayList<>(Arrays.asList(
            chosen.toString(), chosen.size(), chosen.count(probe), chosen.headMultiset(probe, BoundType.OPEN).size(),
            chosen.elementSet().higher(probe), last == null ? null : List.of(last.getElement(), last.getCount())));
        read.add(attempt(() -> chosen.add(probe, 2) >= 0));
        chosen.pollFirstEntry();
        read.add(whole.toString());
        chosen.clear();
        read.add(whole.size() + " " + whole);
        row.add(items, steps, probe, read);
      }
    });

    answers.table("contiguous-sets", List.of("range", "probe", "answers"), row -> {
      for (int script = 0; script < 80; script++) {
        List<Object> range = range();
        int probe = RANDOM.nextInt(10);
        ContiguousSet<Integer> set = ContiguousSet.create(toRange(range), DiscreteDomain.integers());
        ImmutableSortedSet<Integer> down = set.descendingSet();
        row.add(range, probe, Arrays.asList(
            set.toString(), set.size(), set.contains(probe), set.lower(probe), set.floor(probe), set.ceiling(probe),
            set.higher(probe), set.headSet(probe).toString(), set.tailSet(probe, false).toString(),
            set.subSet(probe, probe + 2).toString(), new ArrayList<>(down.headSet(probe, true)), down.higher(probe)));
      }
    });

    answers.table("immutable-multis", List.of("cells", "answers"), row -> {
      for (int script = 0; script < 40; script++) {
        List<List<Integer>> cells = Stream.generate(() -> digits(3, 4)).limit(script % 6).toList();
        List<Map.Entry<Integer, Integer>> entries = Lists.transform(cells, cell -> Maps.immutableEntry(cell.get(0), cell.get(1)));
        var lists = ImmutableListMultimap.copyOf(entries);
        var sets = ImmutableSetMultimap.copyOf(entries);
        row.add(cells, List.of(
            lists + " " + lists.inverse(), sets + " " + sets.inverse(), ImmutableMultiset.copyOf(lists.values()).toString(),
            attempt(() -> ImmutableBiMap.copyOf(entries) + " " + ImmutableBiMap.copyOf(entries).inverse()),
            attempt(() -> {
              ImmutableTable.Builder<Integer, Integer, Integer> builder = ImmutableTable.builder();
              for (List<Integer> cell : cells) builder.put(cell.get(0), cell.get(1), cell.get(2));
              // Sorted, since Guava's order depends on how dense the table is.
              TreeBasedTable<Integer, Integer, Integer> sorted = TreeBasedTable.create();
              sorted.putAll(builder.build());
              return sorted.toString();
            })));
      }
    });

    answers.table("immutable-ranges", List.of("a", "b", "answers"), row -> {
      for (int script = 0; script < 60; script++) {
        List<List<Object>> a = Stream.generate(ValueQuestions::range).limit(script % 4).toList();
        List<List<Object>> b = Stream.generate(ValueQuestions::range).limit(2).toList();
        List<Range<Integer>> ranges = Lists.transform(a, ValueQuestions::toRange);
        var first = ImmutableRangeSet.unionOf(ranges);
        var second = ImmutableRangeSet.unionOf(Lists.transform(b, ValueQuestions::toRange));
        row.add(a, b, List.of(
            attempt(() -> ImmutableRangeSet.copyOf(ranges).toString()), first.complement().toString(),
            first.union(second).toString(), first.intersection(second).toString(), first.difference(second).toString(),
            attempt(() -> {
              ImmutableRangeMap.Builder<Integer, Integer> builder = ImmutableRangeMap.builder();
              for (int at = 0; at < ranges.size(); at++) builder.put(ranges.get(at), at);
              return builder.build().asMapOfRanges().toString();
            })));
      }
    });
  }

  private static List<Integer> digits(int count, int bound) {
    return RANDOM.ints(count, 0, bound).boxed().toList();
  }

  private static String pick(String... words) {
    return words[RANDOM.nextInt(words.length)];
  }

  private static BoundType type(String name) {
    return name.equals("open") ? BoundType.OPEN : BoundType.CLOSED;
  }

  /** The four arguments of `Range.range`. */
  private static List<Object> range() {
    int lower = RANDOM.nextInt(8);
    int upper = lower + RANDOM.nextInt(4);
    return List.of(lower, lower == upper ? "closed" : pick("open", "closed"), upper, pick("open", "closed"));
  }

  private static Range<Integer> toRange(List<Object> parts) {
    return Range.range((Integer) parts.get(0), type((String) parts.get(1)), (Integer) parts.get(2), type((String) parts.get(3)));
  }

  private static Object attempt(Supplier<Object> question) {
    try {
      return question.get();
    } catch (IllegalArgumentException refusal) {
      return "refused";
    }
  }
}
