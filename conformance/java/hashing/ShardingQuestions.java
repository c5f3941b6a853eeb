import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Where keys go. */
final class ShardingQuestions {
  static void ask(Answers answers) throws IOException {
    consistentHash(answers);
    rendezvous(answers);
  }

  private static void consistentHash(Answers answers) throws IOException {
    Random random = new Random(6);
    List<Long> inputs = new ArrayList<>(List.of(0L, 1L, -1L, Long.MIN_VALUE, Long.MAX_VALUE));
    // The inputs whose first draws are the least and the greatest; the greatest overflows an int.
    for (long state : List.of(0L, -1L)) inputs.add(Inverses.divide(state - 1, 2862933555777941757L));
    while (inputs.size() < 60) inputs.add(random.nextLong() >> random.nextInt(3) * 16);
    answers.table("consistent-hash", List.of("input", "buckets", "ofLong", "ofIntCode"), row -> {
      for (long input : inputs) {
        for (int buckets : List.of(1 + random.nextInt(20), 1 + random.nextInt(100000), Integer.MAX_VALUE)) {
          row.add(
              input, buckets,
              Hashing.consistentHash(input, buckets),
              Hashing.consistentHash(HashCode.fromInt((int) input), buckets));
        }
      }
    });
  }

  /** The method that the manual gives to Java services. */
  static double score(String key, String server, double weight) {
    HashFunction murmur = Hashing.murmur3_128();
    long keyHash = murmur.hashString(key, UTF_8).asLong();
    long serverHash = murmur.hashString(server, UTF_8).asLong();
    long draw = murmur.newHasher().putLong(keyHash).putLong(serverHash).hash().asLong();
    return weight / -Math.log(((draw >>> 12) + 0.5) / 0x1p52);
  }

  private static void rendezvous(Answers answers) throws IOException {
    Random random = new Random(7);
    answers.table("rendezvous", List.of("servers", "key", "ranking"), row -> {
      for (int count = 0; count < 60; count++) {
        Map<String, Double> weights = new TreeMap<>();
        while (weights.size() <= count % 6) weights.put("n" + random.nextInt(100), (1 + random.nextInt(12)) / 4.0);
        String key = count + Seeded.text(random, 2);
        List<String> ranking = new ArrayList<>(weights.keySet());
        ranking.sort(Comparator.comparingDouble(name -> -score(key, name, weights.get(name))));
        row.add(weights.keySet().stream().map(name -> List.of(name, weights.get(name))).toList(), key, ranking);
      }
    });
  }
}
