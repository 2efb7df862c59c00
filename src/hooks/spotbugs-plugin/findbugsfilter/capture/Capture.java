package findbugsfilter.capture;

import edu.umd.cs.findbugs.AnalysisError;
import edu.umd.cs.findbugs.BugAnnotation;
import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.ProjectStats;
import edu.umd.cs.findbugs.SortedBugCollection;
import edu.umd.cs.findbugs.SourceLineAnnotation;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Collects the bugs of one SpotBugs run. SpotBugs lets go of a hidden bug, so those are written out in batches. */
final class Capture {
  private static final int BATCH_SIZE = 1000;

  private final CaptureFolder folder;
  private final Project project;
  private final ReporterChain chain;
  private final BugFile file;
  private final Queue<BugInstance> reported = new ConcurrentLinkedQueue<>();
  private final Queue<Map.Entry<String, Throwable>> detectorErrors = new ConcurrentLinkedQueue<>();
  private final List<Map.Entry<BugInstance, List<String>>> unwrittenHiddenBugs = new ArrayList<>();
  /** What hid each bug that is written, in the file's order. Equal lists are shared. */
  private final List<List<String>> hiddenBy = new ArrayList<>();
  private final Map<List<String>, List<String>> sharedCauses = new HashMap<>();
  /** A digest of each bug of the earlier batches, because a detector may report the same bug twice. */
  private final Set<UUID> writtenBugs = new HashSet<>();
  private Throwable failure;

  private Capture(CaptureFolder folder, BugReporter reporter) throws Exception {
    this.folder = folder;
    AnalysisContext context = AnalysisContext.currentAnalysisContext();
    project = Reflection.readField(AnalysisContext.class, "project", context);
    folder.recordStart(project);
    chain = new ReporterChain(reporter);
    recordSettings(context);
    file = new BugFile(folder.getBugsFile());
    AnnotationWatcher.install(context, bug -> addIfHidden(bug, true));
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
    addIfHidden(bug, false);
  }

  void addError(String message, Throwable cause) {
    detectorErrors.add(new SimpleEntry<>(message, cause));
  }

  synchronized void finish() {
    try {
      if (failure == null) writeResult();
    } catch (Throwable error) {
      failure = error;
    }
    if (failure != null) folder.recordFailure(failure);
  }

  /** SpotBugs finishes its reports even when it runs out of memory halfway, so only the exception shows a crash. */
  private void watchForCrash() {
    Thread.UncaughtExceptionHandler usualHandler = Thread.currentThread().getUncaughtExceptionHandler();
    Thread.currentThread().setUncaughtExceptionHandler((thread, crash) -> {
      folder.recordFailure(crash);
      usualHandler.uncaughtException(thread, crash);
    });
  }

  private synchronized void addIfHidden(BugInstance bug, boolean isAnnotated) {
    if (failure != null) return;
    try {
      List<String> causes = isAnnotated ? Collections.singletonList("annotation") : chain.findWhatHides(bug);
      if (causes.isEmpty()) return;
      BugInstance asReported = chain.adjustPriority(bug);
      if (!chain.meetsThresholds(asReported) || writtenBugs.contains(digest(asReported))) return;
      unwrittenHiddenBugs.add(new SimpleEntry<>(asReported, sharedCauses.computeIfAbsent(causes, same -> same)));
      if (unwrittenHiddenBugs.size() >= BATCH_SIZE) writeBatch(new SortedBugCollection(new ProjectStats(), project), false);
    } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError error) {
      failure = error;
    }
  }

  private void writeResult() throws Exception {
    SortedBugCollection lastBugs = new SortedBugCollection(chain.statistics(), project);
    // A collection keeps the first of two equal bugs, so a bug that was reported even once counts as reported.
    for (BugInstance bug : reported) lastBugs.add(bug);
    for (String className : chain.missingClasses()) lastBugs.addMissingClass(className);
    for (AnalysisError error : chain.errors()) lastBugs.addError(error);
    // With -quiet, a text reporter forgets its errors.
    if (lastBugs.getErrors().isEmpty()) detectorErrors.forEach(error -> lastBugs.addError(error.getKey(), error.getValue()));
    writeBatch(lastBugs, true);
    folder.recordResult(hiddenBy);
  }

  private void writeBatch(SortedBugCollection batch, boolean isLast) throws IOException {
    Map<BugInstance, List<String>> causesByBug = new IdentityHashMap<>();
    for (Map.Entry<BugInstance, List<String>> hidden : unwrittenHiddenBugs) {
      if (batch.add(hidden.getKey())) causesByBug.put(hidden.getKey(), hidden.getValue());
      writtenBugs.add(digest(hidden.getKey()));
    }
    unwrittenHiddenBugs.clear();
    for (BugInstance bug : batch) hiddenBy.add(causesByBug.getOrDefault(bug, Collections.emptyList()));
    file.append(batch, isLast);
  }

  private static UUID digest(BugInstance bug) {
    StringBuilder text = new StringBuilder(bug.getType()).append(bug.getPriority());
    for (BugAnnotation annotation : bug.getAnnotations()) {
      text.append(' ').append(annotation.format("hash", null));
      if (annotation instanceof SourceLineAnnotation) {
        SourceLineAnnotation line = (SourceLineAnnotation) annotation;
        text.append(line.getStartLine()).append('@').append(line.getStartBytecode());
      }
    }
    return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
