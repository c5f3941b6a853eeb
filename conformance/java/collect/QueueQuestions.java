import com.google.common.collect.EvictingQueue;
import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.collect.Ordering;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Scripts of changes to the two queues, and the least and greatest of a list. */
final class QueueQuestions {
  static void ask(Answers answers) throws IOException {
    Random random = new Random(34);

    answers.table("priority-queues", List.of("maximumSize", "isReversed", "steps", "results"), row -> {
      List<String> methods = List.of("add", "add", "add", "add", "pollFirst", "pollLast", "delete");
      for (int script = 0; script < 16; script++) {
        int maximumSize = List.of(1, 3, 8, 100).get(script % 4);
        boolean isReversed = script >= 8;
        Ordering<Integer> order = isReversed ? Ordering.<Integer>natural().reverse() : Ordering.natural();
        MinMaxPriorityQueue<Integer> queue = MinMaxPriorityQueue.orderedBy(order).maximumSize(maximumSize).create();
        List<Object> steps = new ArrayList<>();
        List<Object> results = new ArrayList<>();
        while (steps.size() < 40) {
          String method = methods.get(random.nextInt(methods.size()));
          Integer item = random.nextInt(12);
          Object result = switch (method) {
            case "add" -> queue.add(item);
            case "pollFirst" -> queue.pollFirst();
            case "pollLast" -> queue.pollLast();
            default -> queue.remove(item);
          };
          steps.add(List.of(method, item));
          results.add(Arrays.asList(result, queue.size(), queue.peekFirst(), queue.peekLast()));
        }
        row.add(maximumSize, isReversed, steps, results);
      }
    });

    answers.table("evicting-queues", List.of("maximumSize", "steps", "results"), row -> {
      List<String> methods = List.of("add", "add", "add", "addAll", "poll", "delete");
      for (int maximumSize = 0; maximumSize < 10; maximumSize++) {
        EvictingQueue<Integer> queue = EvictingQueue.create(maximumSize);
        List<Object> steps = new ArrayList<>();
        List<Object> results = new ArrayList<>();
        while (steps.size() < 24) {
          String method = methods.get(random.nextInt(methods.size()));
          Integer item = random.nextInt(6);
          Object result = switch (method) {
            case "add" -> queue.add(item);
            case "addAll" -> {
              queue.addAll(List.of(item, item + 1, item + 2));
              yield true;
            }
            case "poll" -> queue.poll();
            default -> queue.remove(item);
          };
          steps.add(List.of(method, item));
          results.add(Arrays.asList(result, queue.toString(), queue.peek(), queue.remainingCapacity()));
        }
        row.add(maximumSize, steps, results);
      }
    });

    answers.table("least-of", List.of("items", "k", "least", "greatest"), row -> {
      for (int script = 0; script < 30; script++) {
        List<Integer> items = random.ints(script * 3, 0, 40).boxed().toList();
        int k = random.nextInt(8);
        row.add(items, k, Ordering.<Integer>natural().leastOf(items, k), Ordering.<Integer>natural().greatestOf(items, k));
      }
    });
  }
}
