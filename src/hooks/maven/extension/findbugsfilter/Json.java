package findbugsfilter;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A core extension shares Maven's classpath, so it brings no library of its own. */
final class Json {
  private Json() {}

  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) object.put((String) keysAndValues[at], keysAndValues[at + 1]);
    return object;
  }

  /** A key whose value is null is left out. */
  static String of(Object value) {
    if (value instanceof Map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      ((Map<?, ?>) value).forEach((key, own) -> {
        if (own != null) members.add(of(key) + ":" + of(own));
      });
      return members.toString();
    }
    if (value instanceof Collection) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      for (Object item : (Collection<?>) value) items.add(of(item));
      return items.toString();
    }
    if (!(value instanceof String)) return String.valueOf(value);
    StringBuilder text = new StringBuilder("\"");
    for (char own : ((String) value).toCharArray()) {
      if (own < ' ' || own == '"' || own == '\\') text.append(String.format("\\u%04x", (int) own));
      else text.append(own);
    }
    return text.append('"').toString();
  }
}
