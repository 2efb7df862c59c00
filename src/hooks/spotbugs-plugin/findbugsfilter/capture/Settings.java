package findbugsfilter.capture;

import edu.umd.cs.findbugs.BugPattern;
import edu.umd.cs.findbugs.DetectorFactory;
import edu.umd.cs.findbugs.DetectorFactoryCollection;
import edu.umd.cs.findbugs.FindBugsAnalysisFeatures;
import edu.umd.cs.findbugs.Plugin;
import edu.umd.cs.findbugs.ba.AnalysisContext;
import edu.umd.cs.findbugs.ba.AnalysisFeatures;
import edu.umd.cs.findbugs.ba.XClass;
import edu.umd.cs.findbugs.classfile.CheckedAnalysisException;
import edu.umd.cs.findbugs.classfile.ClassDescriptor;
import edu.umd.cs.findbugs.classfile.Global;
import edu.umd.cs.findbugs.classfile.analysis.ClassData;
import edu.umd.cs.findbugs.config.UserPreferences;
import findbugsfilter.Json;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the settings that SpotBugs really uses, whatever the build file says. analysis/settings.ts describes them. */
final class Settings {
  private static final String OWN_PLUGIN = "org.findbugsfilter.capture";
  private static final int MAJOR_VERSION_OFFSET = 6;
  private static final Pattern JAR_VERSION = Pattern.compile("-(\\d[^/]*)\\.jar$");

  private Settings() {}

  static Map<String, Object> read(AnalysisContext context, UserPreferences preferences, ReporterChain chain)
      throws ReflectiveOperationException {
    Set<String> detectorsOff = new TreeSet<>();
    Set<String> detectorsOn = new TreeSet<>();
    List<Object> detectors = new ArrayList<>();
    for (DetectorFactory factory : DetectorFactoryCollection.instance().getFactories()) {
      Set<String> patterns = new TreeSet<>();
      for (BugPattern pattern : factory.getReportedBugPatterns()) patterns.add(pattern.getType());
      // The execution plan also holds detectors that only serve others, and report nothing.
      boolean isOn = preferences.isDetectorEnabled(factory);
      if (isOn != factory.isDefaultEnabled()) (isOn ? detectorsOn : detectorsOff).add(factory.getShortName());
      if (!patterns.isEmpty()) detectors.add(Json.object("name", factory.getShortName(), "isOn", isOn, "patterns", patterns));
    }
    return Json.object(
        "plugins", readPlugins(),
        "threshold", chain.priorityThreshold,
        "maxRank", chain.rankThreshold,
        "effort", readEffort(context),
        "categories", chain.categories == null ? new TreeSet<>() : new TreeSet<>(chain.categories),
        "adjustments", readAdjustments(preferences, chain.findPriorityAdjuster()),
        "classVersion", readClassVersion(context),
        "detectorsOff", detectorsOff,
        "detectorsOn", detectorsOn,
        "detectors", detectors);
  }

  /** Find Security Bugs and sb-contrib declare no version, so the name of the jar has to give it. */
  private static Map<String, String> readPlugins() {
    Map<String, String> versionsById = new TreeMap<>();
    for (Plugin plugin : DetectorFactoryCollection.instance().plugins()) {
      if (plugin.isCorePlugin() || plugin.getPluginId().equals(OWN_PLUGIN)) continue;
      Matcher jar = JAR_VERSION.matcher(plugin.getPluginLoader().getURL().getPath());
      versionsById.put(plugin.getPluginId(), jar.find() ? jar.group(1) : "");
    }
    return versionsById;
  }

  /** The effort "more" sets the same features as the default. */
  private static String readEffort(AnalysisContext context) {
    if (context.getBoolProperty(AnalysisFeatures.CONSERVE_SPACE)) return "min";
    if (!context.getBoolProperty(FindBugsAnalysisFeatures.INTERPROCEDURAL_ANALYSIS)) return "less";
    return context.getBoolProperty(FindBugsAnalysisFeatures.INTERPROCEDURAL_ANALYSIS_OF_REFERENCED_CLASSES) ? "max" : "default";
  }

  /** For each detector or pattern of -adjustPriority, by how many steps its confidence is lowered. */
  private static Map<String, Integer> readAdjustments(UserPreferences preferences, Object adjuster)
      throws ReflectiveOperationException {
    Map<String, Integer> steps = new TreeMap<>();
    DetectorFactoryCollection detectors = DetectorFactoryCollection.instance();
    if (adjuster != null) {
      Map<String, Object> adjustments = Reflection.readField(adjuster.getClass(), "adjustments", adjuster);
      for (Map.Entry<String, Object> entry : adjustments.entrySet()) {
        String name = entry.getKey().replaceAll(".*\\.", "");
        // 4.9.7 files a detector's adjustment under a wrong name, where it has no effect.
        if (detectors.getFactory(name) != null || detectors.lookupBugPattern(name) != null) steps.put(name, measure(entry.getValue()));
      }
    } else if (hasMethod(DetectorFactory.class, "getPriorityAdjustment")) {
      // Before 4.9.7, each detector and pattern holds its own adjustment.
      for (DetectorFactory factory : detectors.getFactories()) {
        if (preferences.isDetectorEnabled(factory)) steps.put(factory.getShortName(), factory.getPriorityAdjustment());
      }
      for (BugPattern pattern : detectors.getBugPatterns()) steps.put(pattern.getType(), pattern.getPriorityAdjustment());
    }
    steps.values().removeIf(count -> count == 0);
    return steps;
  }

  /** An adjustment can also set a fixed priority. That counts as lowering if it lowers a high confidence. */
  private static int measure(Object adjustment) throws ReflectiveOperationException {
    if (adjustment instanceof Integer) return (Integer) adjustment;
    Method adjust = adjustment.getClass().getDeclaredMethod("adjust", int.class);
    adjust.setAccessible(true);
    int fromHigh = (Integer) adjust.invoke(adjustment, 1) - 1;
    return fromHigh > 0 ? fromHigh : (Integer) adjust.invoke(adjustment, 2) - 2;
  }

  private static boolean hasMethod(Class<?> type, String name) {
    try {
      return type.getMethod(name) != null;
    } catch (NoSuchMethodException otherVersion) {
      return false;
    }
  }

  /** The newest class file version among the analysed classes. A module-info is often compiled for a newer Java. */
  private static Integer readClassVersion(AnalysisContext context) {
    int newest = 0;
    for (XClass type : context.getSubtypes2().getXClassCollection()) {
      ClassDescriptor descriptor = type.getClassDescriptor();
      if (!context.isApplicationClass(descriptor) || descriptor.getClassName().endsWith("module-info")) continue;
      try {
        byte[] classFile = Global.getAnalysisCache().getClassAnalysis(ClassData.class, descriptor).getData();
        newest = Math.max(newest, ByteBuffer.wrap(classFile).getShort(MAJOR_VERSION_OFFSET));
      } catch (CheckedAnalysisException unreadable) {
        // SpotBugs reports this class itself.
      }
    }
    return newest == 0 ? null : newest;
  }
}
