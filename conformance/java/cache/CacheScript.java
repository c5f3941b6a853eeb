import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.CacheStats;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.logging.LogManager;

/** Random calls on a cache with random settings. A step's number is the value that it puts or loads. */
final class CacheScript {
  private static final String[] CALLS = {
    "get", "get", "get", "get", "getIfPresent", "getIfPresent", "put", "put", "put", "invalidate", "refresh",
    "has", "mapGet", "wait", "wait", "wait"
  };

  private final Random random;
  private final List<Integer> settings;
  private final List<String> removals = new ArrayList<>();
  private final LoadingCache<Integer, Integer> cache;
  private long now;
  private int step;

  CacheScript(Random random) {
    // Guava logs each failed refresh.
    LogManager.getLogManager().reset();
    this.random = random;
    int size = maybe(7), weight = size < 0 ? maybe(12) : -1, write = maybe(14), access = maybe(9), refresh = maybe(5);
    if (refresh == 0) refresh = 1;
    // Guava would keep an entry that weighs nothing in spite of a lifetime of 0, a deliberate difference.
    if (write == 0 || access == 0) weight = -1;
    settings = List.of(size, weight, write, access, refresh);
    CacheBuilder<Integer, Integer> builder = CacheBuilder.newBuilder().concurrencyLevel(1).recordStats()
        .<Integer, Integer>removalListener(gone -> removals.add(gone + ":" + gone.getCause()))
        .ticker(new Ticker() {
          @Override
          public long read() {
            return now * 1_000_000;
          }
        });
    if (size >= 0) builder.maximumSize(size);
    if (weight >= 0) builder.maximumWeight(weight).weigher((Integer key, Integer value) -> value % 5);
    if (write >= 0) builder.expireAfterWrite(Duration.ofMillis(write));
    if (access >= 0) builder.expireAfterAccess(Duration.ofMillis(access));
    if (refresh >= 0) builder.refreshAfterWrite(Duration.ofMillis(refresh));
    cache = builder.build(CacheLoader.from(key -> {
      if (step % 7 == 6) throw new IllegalStateException();
      return step;
    }));
  }

  void addTo(Answers.Row row) {
    List<Object> steps = new ArrayList<>();
    List<String> outcomes = new ArrayList<>();
    for (step = 0; step < 60; step++) {
      String call = random.nextInt(60) == 0 ? "invalidateAll" : CALLS[random.nextInt(CALLS.length)];
      int key = random.nextInt(call.equals("wait") ? 4 : 7);
      Object result;
      try {
        result = perform(call, key);
      } catch (UncheckedExecutionException failure) {
        result = "failed";
      }
      cache.cleanUp();
      Collections.sort(removals);
      CacheStats stats = cache.stats();
      steps.add(List.of(call, key));
      outcomes.add(String.format("%s %d %d/%d/%d/%d/%d %s", result, cache.size(), stats.hitCount(), stats.missCount(),
          stats.loadSuccessCount(), stats.loadExceptionCount(), stats.evictionCount(), String.join(",", removals)));
      removals.clear();
    }
    row.add(settings, steps, outcomes);
  }

  private Object perform(String call, int key) {
    switch (call) {
      case "get": return cache.getUnchecked(key);
      case "getIfPresent": return cache.getIfPresent(key);
      case "has": return cache.asMap().containsKey(key);
      case "mapGet": return cache.asMap().get(key);
      case "put": cache.put(key, step); break;
      case "invalidate": cache.invalidate(key); break;
      case "invalidateAll": cache.invalidateAll(); break;
      case "refresh": cache.refresh(key); break;
      default: now += key;
    }
    return null;
  }

  /** -1, for a setting that is left out, half of the time. */
  private int maybe(int bound) {
    return random.nextBoolean() ? random.nextInt(bound) : -1;
  }
}
