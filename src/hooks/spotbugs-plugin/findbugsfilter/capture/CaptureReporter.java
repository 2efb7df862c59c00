package findbugsfilter.capture;

import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugReporter;
import edu.umd.cs.findbugs.ComponentPlugin;
import edu.umd.cs.findbugs.DetectorFactoryCollection;
import edu.umd.cs.findbugs.Plugin;
import edu.umd.cs.findbugs.bugReporter.BugReporterDecorator;
import java.util.Map;

/**
 * The entry point of the capture plugin. SpotBugs sends each bug through its annotations, this reporter, its filters
 * and baselines, and its thresholds, in that order. This reporter passes everything on unchanged and never throws.
 */
public final class CaptureReporter extends BugReporterDecorator {
  private final Plugin plugin;
  /** Null when no job has asked for a capture of this run. */
  private final Capture capture;

  /** SpotBugs calls this once for each run, before the analysis starts. */
  public CaptureReporter(ComponentPlugin<BugReporterDecorator> component, BugReporter delegate) {
    super(component, delegate);
    plugin = component.getPlugin();
    capture = startCapture(delegate);
  }

  private static Capture startCapture(BugReporter delegate) {
    try {
      return Capture.startIfRequested(delegate);
    } catch (LinkageError unknownVersion) {
      // The gate then finds no capture of this run, and reports an incomplete analysis.
      return null;
    }
  }

  @Override
  public void reportBug(BugInstance bug) {
    if (capture != null) capture.addBug(bug);
    super.reportBug(bug);
  }

  @Override
  public void logError(String message, Throwable cause) {
    if (capture != null) capture.addError(message, cause);
    super.logError(message, cause);
  }

  @Override
  public void finish() {
    // A SARIF report lists the loaded plugins, and must look as it would without this one.
    Map<String, Plugin> loadedPlugins = findLoadedPlugins();
    boolean wasListed = loadedPlugins != null && loadedPlugins.remove(plugin.getPluginId()) != null;
    try {
      super.finish();
    } finally {
      if (wasListed) loadedPlugins.put(plugin.getPluginId(), plugin);
      if (capture != null) capture.finish();
    }
  }

  private static Map<String, Plugin> findLoadedPlugins() {
    try {
      return Reflection.readField(DetectorFactoryCollection.class, "pluginByIdMap", DetectorFactoryCollection.instance());
    } catch (ReflectiveOperationException | RuntimeException unknownVersion) {
      return null;
    }
  }
}
