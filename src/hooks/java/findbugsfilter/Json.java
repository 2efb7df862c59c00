package findbugsfilter;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Writes JSON. Our jars share a classpath with Maven or SpotBugs, so they bring no library of their own. */
public final class Json {
  private Json() {}

  /** For example, {@code object("name", "core", "bugs", 3)}. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      object.put((String) keysAndValues[index], keysAndValues[index + 1]);
    }
    return object;
  }

  /** A key whose value is null is left out. */
  public static void write(Path file, Object value) throws IOException {
    AtomicFiles.write(file, format(value).getBytes(StandardCharsets.UTF_8));
  }

  private static String format(Object value) {
    if (value instanceof Map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      ((Map<?, ?>) value).forEach((key, member) -> {
        if (member != null) members.add(format(key) + ":" + format(member));
      });
      return members.toString();
    }
    if (value instanceof Collection) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      for (Object item : (Collection<?>) value) items.add(format(item));
      return items.toString();
    }
    if (!(value instanceof String)) return String.valueOf(value);

    StringBuilder text = new StringBuilder("\"");
    for (char character : ((String) value).toCharArray()) {
      boolean needsEscape = character < ' ' || character == '"' || character == '\\';
      if (needsEscape) text.append(String.format("\\u%04x", (int) character));
      else text.append(character);
    }
    return text.append('"').toString();
  }
}
