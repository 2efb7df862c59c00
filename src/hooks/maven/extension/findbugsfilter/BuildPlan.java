package findbugsfilter;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;

/** The goals that Maven will run, including those that a POM binds to a phase. */
final class BuildPlan {
  /** Matches {@code deploy}, {@code deploy-file}, {@code full-release} and {@code push}, but not {@code release-notes}. */
  private static final Pattern PUBLISHING_GOAL = Pattern.compile("(?i)(.*-)?(deploy|publish|upload|push).*|(.*-)?release");
  private static final Pattern PUBLISHING_PLUGIN_GOAL = Pattern.compile("jib-maven-plugin:build|maven-release-plugin:.*");

  private final PlexusContainer container;
  private final MavenSession session;

  BuildPlan(PlexusContainer container, MavenSession session) {
    this.container = container;
    this.session = session;
  }

  /** True also when the plan cannot be worked out, because a published artifact cannot be taken back. */
  boolean mayPublish() {
    try {
      for (MavenProject project : session.getProjects()) {
        if (listGoals(project).stream().anyMatch(BuildPlan::publishes)) return true;
      }
      return false;
    } catch (Exception unplannable) {
      return true;
    }
  }

  List<MojoExecution> listGoals(MavenProject project) throws Exception {
    return container.lookup(LifecycleExecutor.class).calculateExecutionPlan(createSessionFor(project), listTasks()).getMojoExecutions();
  }

  MavenSession createSessionFor(MavenProject project) {
    MavenSession copy = session.clone();
    copy.setCurrentProject(project);
    return copy;
  }

  private String[] listTasks() {
    String defaultGoal = session.getTopLevelProject() == null ? null : session.getTopLevelProject().getDefaultGoal();
    if (session.getGoals().isEmpty() && defaultGoal != null) return defaultGoal.trim().split("\\s+");
    return session.getGoals().toArray(new String[0]);
  }

  private static boolean publishes(MojoExecution execution) {
    return String.valueOf(execution.getLifecyclePhase()).endsWith("deploy")
        || PUBLISHING_GOAL.matcher(execution.getGoal()).matches()
        || PUBLISHING_PLUGIN_GOAL.matcher(execution.getArtifactId() + ":" + execution.getGoal()).matches();
  }
}
