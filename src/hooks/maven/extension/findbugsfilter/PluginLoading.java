package findbugsfilter;

import java.io.File;
import java.util.Collections;

/** The fallback for a SpotBugs that will not find the capture plugin in its home folder, as in some containers. */
final class PluginLoading {
  private static final String PROPERTY = "findbugs.plugin.findbugsFilter";

  private PluginLoading() {}

  /** Names the plugin in a system property. SpotBugs prints a line for such a plugin, so the home folder is preferred. */
  static void ensureLoaded(File pluginJar, Goal goal) {
    String jvmArgs = goal.getText("jvmArgs") == null ? "" : goal.getText("jvmArgs");
    File inHome = new File(System.getProperty("user.home"), ".findbugs/plugin/findbugs-filter.jar");
    if (inHome.isFile() && !jvmArgs.contains("-Duser.home=")) return;

    String url = pluginJar.toURI().toASCIIString();
    boolean runsInMaven = "false".equals(goal.getText("fork"));
    if (runsInMaven) System.setProperty(PROPERTY, url);
    else goal.replace("jvmArgs", Collections.singletonList((jvmArgs + " -D" + PROPERTY + "=" + url).trim()));
  }
}
