package findbugsfilter.capture;

import java.lang.reflect.Field;

/** Reads the fields that SpotBugs keeps private. No field is ever written, because newer JDKs restrict that. */
final class Reflection {
  private Reflection() {}

  @SuppressWarnings("unchecked")
  static <T> T readField(Class<?> declaringClass, String name, Object target) throws ReflectiveOperationException {
    Field field = declaringClass.getDeclaredField(name);
    field.setAccessible(true);
    return (T) field.get(target);
  }
}
