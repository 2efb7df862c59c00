package findbugsfilter.capture;

import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.ClassAnnotation;
import edu.umd.cs.findbugs.SuppressionMatcher;
import edu.umd.cs.findbugs.WarningSuppressor;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import edu.umd.cs.findbugs.ba.XClass;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sees the bugs that {@code @SuppressFBWarnings} hides, which SpotBugs drops before any plugin's reporter gets them.
 * SpotBugs keeps a list of suppressors for each class. The watcher is asked first in each list, and never matches.
 */
final class AnnotationWatcher extends WarningSuppressor {
  private Map<ClassAnnotation, Collection<WarningSuppressor>> byClass;
  private Map<String, Collection<WarningSuppressor>> byPackage;
  private Consumer<BugInstance> onHidden;

  /** Never called: see {@link #createWithoutConstructor}. */
  private AnnotationWatcher() {
    super(null);
  }

  static void install(AnalysisContext context, Consumer<BugInstance> onHidden) throws ReflectiveOperationException {
    SuppressionMatcher matcher = context.getSuppressionMatcher();
    AnnotationWatcher watcher = createWithoutConstructor();
    watcher.byClass = Reflection.readField(SuppressionMatcher.class, "suppressedWarnings", matcher);
    watcher.byPackage = Reflection.readField(SuppressionMatcher.class, "suppressedPackageWarnings", matcher);
    watcher.onHidden = onHidden;

    for (XClass type : context.getSubtypes2().getXClassCollection()) {
      if (!context.isApplicationClass(type.getClassDescriptor())) continue;
      ClassAnnotation topLevelClass = ClassAnnotation.fromClassDescriptor(type.getClassDescriptor()).getTopLevelClass();
      watcher.byClass.putIfAbsent(topLevelClass, new WatchedList(watcher));
    }
  }

  /** The superclass's constructor takes other parameters since SpotBugs 4.9.2, and one jar has to fit all versions. */
  private static AnnotationWatcher createWithoutConstructor() throws ReflectiveOperationException {
    Class<?> factoryClass = Class.forName("sun.reflect.ReflectionFactory");
    Object factory = factoryClass.getMethod("getReflectionFactory").invoke(null);
    Object constructor = factoryClass
        .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
        .invoke(factory, AnnotationWatcher.class, Object.class.getConstructor());
    return (AnnotationWatcher) ((Constructor<?>) constructor).newInstance();
  }

  @Override
  public boolean match(BugInstance bug) {
    Stream<WarningSuppressor> suppressors = Stream.concat(
        byClass.get(bug.getPrimaryClass().getTopLevelClass()).stream(),
        byPackage.values().stream().flatMap(Collection::stream));
    if (suppressors.anyMatch(suppressor -> suppressor != this && suppressor.match(bug))) onHidden.accept(bug);
    return false;
  }

  /** Overrides a method that SpotBugs 4.9.3 added, so that the watcher is never reported as a useless annotation. */
  public boolean isUselessSuppressionReportable() {
    return false;
  }

  /** SpotBugs matches with a loop, which meets the watcher. It looks for useless annotations with a stream, which does not. */
  private static final class WatchedList extends LinkedList<WarningSuppressor> {
    private static final long serialVersionUID = 1;
    private final transient WarningSuppressor watcher;

    WatchedList(WarningSuppressor watcher) {
      this.watcher = watcher;
    }

    @Override
    public Iterator<WarningSuppressor> iterator() {
      return Stream.concat(Stream.of(watcher), stream()).iterator();
    }
  }
}
