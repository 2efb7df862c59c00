package findbugsfilter.capture;

import edu.umd.cs.findbugs.AnalysisError;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.SortedBugCollection;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Collects the bugs of one SpotBugs run. All the real work waits until SpotBugs has written its own reports. */
final class Capture {
  private final CaptureFolder folder;
  private final Project project;
  private final ReporterChain chain;
  private final Queue<BugInstance> reported = new ConcurrentLinkedQueue<>();
  private final Queue<BugInstance> hiddenByAnnotations = new ConcurrentLinkedQueue<>();
  private final Queue<BugInstance> sentToFilters = new ConcurrentLinkedQueue<>();
  private final Queue<Map.Entry<String, Throwable>> detectorErrors = new ConcurrentLinkedQueue<>();

  private Capture(CaptureFolder folder, BugReporter reporter) throws Exception {
    this.folder = folder;
    AnalysisContext context = AnalysisContext.currentAnalysisContext();
    project = Reflection.readField(AnalysisContext.class, "project", context);
    folder.recordStart(project);
    chain = new ReporterChain(reporter);
    recordSettings(context);
    AnnotationWatcher.install(context, hiddenByAnnotations::add);
    reporter.addObserver(reported::add);
    watchForCrash();
  }

  /** Returns null if no job wants this run, or if the capture cannot start. The gate then reports the failure. */
  static Capture startIfRequested(BugReporter reporter) {
    CaptureFolder folder = null;
    try {
      folder = CaptureFolder.findRequested();
      return folder == null ? null : new Capture(folder, reporter);
    } catch (Throwable failure) {
      if (folder != null) folder.recordFailure(failure);
      return null;
    }
  }

  private void recordSettings(AnalysisContext context) {
    try {
      folder.recordSettings(Settings.read(context, project.getConfiguration(), chain));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownVersion) {
      // The bugs are worth having without the settings, which the gate then treats as unknown.
    }
  }

  void addBug(BugInstance bug) {
    sentToFilters.add(bug);
  }

  void addError(String message, Throwable cause) {
    detectorErrors.add(new SimpleEntry<>(message, cause));
  }

  void finish() {
    try {
      writeResult();
    } catch (Throwable failure) {
      folder.recordFailure(failure);
    }
  }

  /** SpotBugs finishes its reports even when it runs out of memory halfway, so only the exception shows a crash. */
  private void watchForCrash() {
    Thread.UncaughtExceptionHandler usualHandler = Thread.currentThread().getUncaughtExceptionHandler();
    Thread.currentThread().setUncaughtExceptionHandler((thread, crash) -> {
      folder.recordFailure(crash);
      usualHandler.uncaughtException(thread, crash);
    });
  }

  private void writeResult() throws Exception {
    SortedBugCollection allBugs = new SortedBugCollection(chain.statistics(), project);
    Map<BugInstance, List<String>> hiddenBy = new IdentityHashMap<>();

    // A collection keeps the first of two equal bugs, so a bug that was reported even once counts as reported.
    for (BugInstance bug : reported) allBugs.add(bug);
    for (BugInstance bug : sentToFilters) addIfHidden(bug, chain.findWhatHides(bug), allBugs, hiddenBy);
    for (BugInstance bug : hiddenByAnnotations) addIfHidden(bug, Collections.singletonList("annotation"), allBugs, hiddenBy);

    for (String className : chain.missingClasses()) allBugs.addMissingClass(className);
    for (AnalysisError error : chain.errors()) allBugs.addError(error);
    // With -quiet, a text reporter forgets its errors.
    if (allBugs.getErrors().isEmpty()) detectorErrors.forEach(error -> allBugs.addError(error.getKey(), error.getValue()));

    List<List<String>> hiddenByInReportOrder = new ArrayList<>();
    for (BugInstance bug : allBugs) hiddenByInReportOrder.add(hiddenBy.getOrDefault(bug, Collections.emptyList()));
    folder.recordResult(allBugs, hiddenByInReportOrder);
  }

  private void addIfHidden(
      BugInstance bug, List<String> causes, SortedBugCollection allBugs, Map<BugInstance, List<String>> hiddenBy)
      throws ReflectiveOperationException {
    if (causes.isEmpty()) return;
    BugInstance asReported = chain.adjustPriority(bug);
    if (chain.meetsThresholds(asReported) && allBugs.add(asReported)) hiddenBy.put(asReported, causes);
  }
}
