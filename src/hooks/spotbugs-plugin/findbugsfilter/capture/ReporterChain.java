package findbugsfilter.capture;

import edu.umd.cs.findbugs.AbstractBugReporter;
import edu.umd.cs.findbugs.AnalysisError;
import edu.umd.cs.findbugs.BugCollection;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.CategoryFilteringBugReporter;
import edu.umd.cs.findbugs.DelegatingBugReporter;
import edu.umd.cs.findbugs.ExcludingHashesBugReporter;
import edu.umd.cs.findbugs.FilterBugReporter;
import edu.umd.cs.findbugs.ProjectStats;
import edu.umd.cs.findbugs.SortedBugCollection;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import edu.umd.cs.findbugs.filter.Matcher;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The reporters between the capture and the build's report. SpotBugs' own matchers say what each of them hides. */
final class ReporterChain {
  private final List<Matcher> excludeFilters = new ArrayList<>();
  private final List<Matcher> includeFilters = new ArrayList<>();
  private final Set<String> baselineHashes = new HashSet<>();
  private final AbstractBugReporter reportWriter;
  final int priorityThreshold;
  final int rankThreshold;
  /** The value of -bugCategories, or null if all categories are reported. */
  Set<String> categories;

  ReporterChain(BugReporter first) throws ReflectiveOperationException {
    BugReporter reporter = first;
    while (reporter instanceof DelegatingBugReporter) {
      readSettings(reporter);
      reporter = Reflection.readField(DelegatingBugReporter.class, "delegate", reporter);
    }
    // With several report formats, a dispatcher holds one writer for each. They all have the same thresholds.
    if (!(reporter instanceof AbstractBugReporter)) {
      reporter = Reflection.<List<BugReporter>>readField(reporter.getClass(), "reporters", reporter).get(0);
    }
    reportWriter = (AbstractBugReporter) reporter;
    priorityThreshold = Reflection.readField(AbstractBugReporter.class, "priorityThreshold", reportWriter);
    rankThreshold = Reflection.readField(AbstractBugReporter.class, "rankThreshold", reportWriter);
  }

  private void readSettings(BugReporter reporter) throws ReflectiveOperationException {
    if (reporter instanceof FilterBugReporter) {
      Matcher filter = Reflection.readField(FilterBugReporter.class, "filter", reporter);
      boolean isInclude = Reflection.readField(FilterBugReporter.class, "include", reporter);
      (isInclude ? includeFilters : excludeFilters).add(filter);
    } else if (reporter instanceof ExcludingHashesBugReporter) {
      baselineHashes.addAll(Reflection.<Set<String>>readField(ExcludingHashesBugReporter.class, "excludedHashes", reporter));
    } else if (reporter instanceof CategoryFilteringBugReporter) {
      categories = Reflection.readField(CategoryFilteringBugReporter.class, "categorySet", reporter);
    }
  }

  /** Lists every cause, not only the first, because the gate can be told to ignore one kind of filter. */
  List<String> findWhatHides(BugInstance bug) {
    List<String> causes = new ArrayList<>();
    if (excludeFilters.stream().anyMatch(filter -> filter.match(bug))) causes.add("exclude");
    if (!includeFilters.stream().allMatch(filter -> filter.match(bug))) causes.add("include");
    if (!baselineHashes.isEmpty() && baselineHashes.contains(bug.getInstanceHash())) causes.add("baseline");
    return causes;
  }

  /** Null before SpotBugs 4.9.7, and without -adjustPriority. */
  Object findPriorityAdjuster() throws ReflectiveOperationException {
    try {
      return Reflection.readField(AbstractBugReporter.class, "priorityAdjuster", reportWriter);
    } catch (NoSuchFieldException olderVersion) {
      return null;
    }
  }

  /** Recent versions apply -adjustPriority in the report writer, which a hidden bug never reaches. */
  BugInstance adjustPriority(BugInstance bug) throws ReflectiveOperationException {
    Object adjuster = findPriorityAdjuster();
    if (adjuster == null) return bug;
    Method adjust = adjuster.getClass().getDeclaredMethod("adjustPriority", BugInstance.class);
    adjust.setAccessible(true);
    return (BugInstance) adjust.invoke(adjuster, bug);
  }

  /** Whether the bug would be in the report if no filter, baseline or annotation hid it. */
  boolean meetsThresholds(BugInstance bug) throws ReflectiveOperationException {
    if (categories != null && !categories.contains(bug.getBugPattern().getCategory())) return false;
    if (Reflection.<Boolean>readField(AbstractBugReporter.class, "relaxed", reportWriter)) return true;
    return AnalysisContext.currentAnalysisContext().isApplicationClass(bug.getPrimaryClass().getClassName())
        && bug.getPriority() <= priorityThreshold
        && bug.getBugRank() <= rankThreshold;
  }

  /** The list of analysed classes, without the bug counts of the build's report. */
  ProjectStats statistics() {
    ProjectStats statistics = reportWriter.getProjectStats();
    statistics.clearBugCounts();
    return statistics;
  }

  Collection<String> missingClasses() throws ReflectiveOperationException {
    Set<String> classNames = new TreeSet<>(
        Reflection.<Collection<String>>readField(AbstractBugReporter.class, "missingClassMessageList", reportWriter));
    BugCollection report = reportWriter.getBugCollection();
    if (report instanceof SortedBugCollection) {
      ((SortedBugCollection) report).missingClassIterator().forEachRemaining(classNames::add);
    }
    return classNames;
  }

  Collection<? extends AnalysisError> errors() {
    BugCollection report = reportWriter.getBugCollection();
    if (report instanceof SortedBugCollection) return ((SortedBugCollection) report).getErrors();

    List<AnalysisError> errors = new ArrayList<>();
    for (AbstractBugReporter.Error error : reportWriter.getQueuedErrors()) {
      errors.add(new AnalysisError(error.getMessage(), error.getCause()));
    }
    return errors;
  }
}
