package findbugsfilter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;

/** Helps a SpotBugs that would not load the capture plugin from its home folder. */
final class PluginLoading {
  private static final String PROPERTY = "findbugs.plugin.findbugsFilter";
  private static final String LOADS_PLUGINS_TOO_LATE = "4\\.10\\.[0-2](\\D.*)?";

  private PluginLoading() {}

  static void ensureLoaded(File pluginJar, Goal goal) throws IOException {
    String usersArgs = goal.getText("jvmArgs") == null ? "" : goal.getText("jvmArgs");
    String jvmArgs = usersArgs;

    // As in some containers. SpotBugs prints a line for a plugin in a system property, so the home folder is preferred.
    File inHome = new File(System.getProperty("user.home"), ".findbugs/plugin/findbugs-filter.jar");
    if (!inHome.isFile() || usersArgs.contains("-Duser.home=")) {
      String url = pluginJar.toURI().toASCIIString();
      // Some releases of the Maven plugin fork although they are told not to, so both ways are prepared.
      if ("false".equals(goal.getText("fork"))) System.setProperty(PROPERTY, url);
      jvmArgs += " -D" + PROPERTY + "=" + url;
    }
    if (goal.getSpotBugsVersion().matches(LOADS_PLUGINS_TOO_LATE)) {
      jvmArgs += " -javaagent:" + avoidSpaces(pluginJar.toPath().resolveSibling("findbugs-filter-agent.jar")) + "=spotbugs";
    }
    if (!jvmArgs.equals(usersArgs)) goal.replace("jvmArgs", Collections.singletonList(jvmArgs.trim()));
  }

  /** The Maven plugin splits jvmArgs at every space. */
  private static Path avoidSpaces(Path jar) throws IOException {
    if (!jar.toString().contains(" ")) return jar;
    Path copy = Files.copy(jar, Files.createTempFile("findbugs-filter", ".jar"), StandardCopyOption.REPLACE_EXISTING);
    copy.toFile().deleteOnExit();
    return copy.toString().contains(" ") ? jar : copy;
  }
}
