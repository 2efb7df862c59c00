package findbugsfilter;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;

/** For skip-unchanged: the modules that the capture step found the change cannot affect. */
final class UnchangedModules {
  private static final String BUILD_CACHE = "org/apache/maven/buildcache/CacheController.class";

  private final Set<File> folders = new HashSet<>();

  UnchangedModules(Path list) throws IOException {
    if (!Files.exists(list)) return;
    for (String folder : Files.readAllLines(list)) folders.add(new File(folder).getCanonicalFile());
  }

  /** The step read only the POMs, so Maven's own graph has to agree. */
  boolean maySkip(MavenProject project, MavenSession session, PlexusContainer container) {
    return isListed(project)
        && !usesBuildCache(container)
        && session.getProjectDependencyGraph().getUpstreamProjects(project, true).stream().allMatch(this::isListed);
  }

  private boolean isListed(MavenProject project) {
    try {
      return folders.contains(project.getBasedir().getCanonicalFile());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The build cache would store a skipped module as checked, and later builds would never analyse that module. */
  private static boolean usesBuildCache(PlexusContainer container) {
    return container.getContainerRealm().getWorld().getRealms().stream()
        .anyMatch(realm -> realm.getResource(BUILD_CACHE) != null);
  }
}
