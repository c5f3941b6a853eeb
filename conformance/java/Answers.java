import com.google.common.io.BaseEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Writes tables as JSON Lines: the names of the columns, then one array a row. */
final class Answers {
  interface Row {
    void add(Object... cells);
  }

  interface Rows {
    void fill(Row row) throws IOException;
  }

  private final Path folder;

  Answers(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  void table(String name, List<String> columns, Rows rows) throws IOException {
    List<String> lines = new ArrayList<>(List.of(json(columns)));
    rows.fill(cells -> lines.add(json(Arrays.asList(cells))));
    Files.writeString(folder.resolve(name + ".jsonl"), String.join("\n", lines) + "\n");
  }

  /** A long becomes a decimal string, as does a number that is not finite; bytes become hexadecimal. */
  private static String json(Object value) {
    if (value == null || value instanceof Boolean || value instanceof Integer) return String.valueOf(value);
    if (value instanceof Double number && Double.isFinite(number)) return number.toString();
    if (value instanceof byte[] bytes) return json(BaseEncoding.base16().lowerCase().encode(bytes));
    if (value instanceof List<?> items) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (Object item : items) array.add(json(item));
      return array.toString();
    }
    StringBuilder text = new StringBuilder("\"");
    for (char unit : value.toString().toCharArray()) {
      boolean plain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
      text.append(plain ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
    }
    return text.append('"').toString();
  }
}
