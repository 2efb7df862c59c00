package findbugsfilter;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** Finds a filter where the plugin would: in the working directory, the module, its classpath, or at a URL. */
final class FilterFiles {
  private static final int TIMEOUT_MS = 30_000;

  private final Goal goal;
  private final Callable<ClassLoader> pluginClasses;

  FilterFiles(Goal goal, Callable<ClassLoader> pluginClasses) {
    this.goal = goal;
    this.pluginClasses = pluginClasses;
  }

  /** The name under which the plugin copies a filter beside the report. */
  static String getCopyName(String written) {
    return written.replaceAll(".*[/\\\\]", "").replaceAll("[?:&=%]", "_");
  }

  /** Null when the filter is not a plain file, for example when it lies in a jar. */
  File findFile(String written) {
    File inWorkingFolder = new File(written.replace('\\', '/'));
    if (inWorkingFolder.isFile()) return inWorkingFolder.getAbsoluteFile();

    File inModule = new File(goal.project.getBasedir(), inWorkingFolder.getPath());
    return inModule.isFile() ? inModule : null;
  }

  /** Null when the filter cannot be read, or when a file and a jar both have it with different rules. */
  byte[] read(String written) {
    try {
      File file = findFile(written);
      if (file != null && new File(written).isFile()) return read(file.toURI().toURL());
      if (file == null && written.matches("(https?|file|jar):.*")) return read(new URI(written).toURL());
      URL resource = pluginClasses.call().getResource(written.replace('\\', '/').replaceAll("^/", ""));
      byte[] inJar = resource == null ? null : read(resource);
      if (file == null) return inJar;
      byte[] onDisk = read(file.toURI().toURL());
      return inJar == null || Arrays.equals(onDisk, inJar) ? onDisk : null;
    } catch (Exception unreadable) {
      return null;
    }
  }

  private static byte[] read(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    connection.setConnectTimeout(TIMEOUT_MS);
    connection.setReadTimeout(TIMEOUT_MS);
    try (InputStream input = connection.getInputStream()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[8192];
      for (int length; (length = input.read(buffer)) > 0; ) bytes.write(buffer, 0, length);
      return bytes.toByteArray();
    }
  }
}
