package findbugsfilter.agent;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;

/**
 * Loads the Maven extension on Windows, as if the jar were in Maven's lib/ext folder. This is a Java agent only so that
 * it runs before Maven starts: it changes no class. The usual way, maven.ext.class.path, would lose to a user's own
 * argument of that name, which a batch file cannot edit. With the option {@code spotbugs}, it serves SpotBugs' JVM instead.
 */
public final class ExtensionLoader {
  private static final String LAUNCHER_SETTINGS = "classworlds.conf";
  private static final String EXTENSION_CLASS_PATH = "maven.ext.class.path";

  private ExtensionLoader() {}

  /** The JVM calls this method before Maven's main method. An exception here would stop the build. */
  public static void premain(String options) {
    if ("spotbugs".equals(options)) {
      loadSpotBugsPlugins();
      return;
    }
    // The job's variable is cleared for a build that another build started, which still inherits MAVEN_OPTS.
    if (System.getenv("FINDBUGS_FILTER_JOB") == null) return;
    try {
      Path agent = Paths.get(ExtensionLoader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path extension = agent.resolveSibling("maven-extension.jar");
      if (System.getProperty(LAUNCHER_SETTINGS) != null) addToLauncherSettings(extension);
      else addToExtensionClassPath(extension);
    } catch (IOException | URISyntaxException | RuntimeException error) {
      System.err.println("findbugs-filter: This build runs without the hook: " + error);
    }
  }

  /** SpotBugs 4.10.0 to 4.10.2 list their plugins before they have loaded them, unless something loads them first. */
  private static void loadSpotBugsPlugins() {
    try {
      Class.forName("edu.umd.cs.findbugs.PluginLoader");
    } catch (ClassNotFoundException | LinkageError notSpotBugs) {
      // The gate then finds no capture of this run, and says so.
    }
  }

  /** Starts Maven from a copy of bin/m2.conf that lists one more jar. */
  private static void addToLauncherSettings(Path extension) throws IOException {
    Path copy = Files.createTempFile(extension.getParent(), "m2", ".conf");
    Files.write(copy, Files.readAllBytes(Paths.get(System.getProperty(LAUNCHER_SETTINGS))));
    Files.write(copy, "\nload ${findbugsfilter.extension}\n".getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
    System.setProperty("findbugsfilter.extension", extension.toString());
    System.setProperty(LAUNCHER_SETTINGS, copy.toString());
  }

  /** For an mvnw.cmd that runs maven-wrapper.jar, which chooses its m2.conf only later. */
  private static void addToExtensionClassPath(Path extension) {
    String userClassPath = System.getProperty(EXTENSION_CLASS_PATH, "");
    String prefix = userClassPath.isEmpty() ? "" : userClassPath + File.pathSeparator;
    System.setProperty(EXTENSION_CLASS_PATH, prefix + extension);
  }
}
