import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Asks Guava the package's questions, and writes the answers to the folder that is its argument. */
public final class Main {
  public static void main(String[] args) throws IOException {
    Random random = new Random(1);
    new Answers(Path.of(args[0])).table("scripts", List.of("settings", "steps", "outcomes"), row -> {
      for (int count = 0; count < 150; count++) new CacheScript(random).addTo(row);
    });
  }
}
