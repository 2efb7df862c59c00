package findbugsfilter;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records each SpotBugs goal of a build in the build result. Under the setup step, it also leaves the verdict to the gate. */
public final class Hook extends AbstractEventSpy {
  private static final Logger LOG = LoggerFactory.getLogger("findbugs-filter");

  private final Map<MojoExecution, Analysis> running = Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<String, Analysis> lastAnalysisByProject = new ConcurrentHashMap<>();
  private final Set<String> failedProjects = ConcurrentHashMap.newKeySet();
  private PlexusContainer container;
  private volatile BuildResult buildResult;
  private Boolean mayDefer;

  /** For Maven's container. */
  public Hook() {}

  @Override
  public void init(Context context) {
    container = (PlexusContainer) context.getData().get("plexus");
  }

  @Override
  public void onEvent(Object notification) throws Exception {
    if (!(notification instanceof ExecutionEvent)) return;
    ExecutionEvent event = (ExecutionEvent) notification;
    if (event.getType() == ExecutionEvent.Type.ProjectDiscoveryStarted) {
      buildResult = BuildResult.start();
      mayDefer = null;
    }
    if (buildResult == null) return;
    switch (event.getType()) {
      case MojoStarted:
        if (Goal.isOfSpotBugs(event.getMojoExecution())) start(event);
        break;
      case MojoSucceeded:
        finish(event, true);
        break;
      case MojoFailed:
        finish(event, false);
        recordFailure(event);
        break;
      case ProjectFailed:
        // A module also fails with no goal to blame, for example when a dependency cannot be resolved.
        if (!failedProjects.contains(event.getProject().getId())) buildResult.addFailure(event.getProject().getArtifactId());
        break;
      case SessionEnded:
        recordUnreached(event.getSession());
        buildResult.finish();
        break;
      default:
    }
  }

  /** Worked out when the first SpotBugs goal starts, so that other builds do not pay for it. */
  private synchronized boolean mayDefer(MavenSession session) {
    if (mayDefer == null) mayDefer = !buildResult.onlyWatches && !new BuildPlan(container, session).mayPublish();
    return mayDefer;
  }

  private void start(ExecutionEvent event) throws Exception {
    Goal goal = new Goal(event.getSession(), event.getProject(), event.getMojoExecution());
    if (!goal.isAnalysis() && !goal.isCheck()) return;
    if (!goal.isUnderstood()) {
      String note = "The Maven hook does not know " + goal.describePlugin() + ", and left it as it is.";
      if (buildResult.addNote(note)) LOG.warn("findbugs-filter: {}", note);
    } else if (!goal.isOn("skip") && buildResult.unchangedModules.maySkip(goal.project, goal.session, container)) {
      skipUnchanged(goal);
    } else if (goal.isAnalysis()) {
      Analysis analysis = new Analysis(buildResult, goal);
      lastAnalysisByProject.put(event.getProject().getId(), analysis);
      if (buildResult.onlyWatches) PluginLoading.ensureLoaded(buildResult.getSpotBugsPlugin(), goal);
      else if (mayDefer(goal.session)) keepOutOfBuildCache(goal.session);
      else buildResult.addNote("The build publishes, so its filters stayed on and it fails as it did.");
      analysis.takeFilters(buildResult.liftsFilters && mayDefer(goal.session), new FilterFiles(goal, () ->
          container.lookup(BuildPluginManager.class).getPluginRealm(goal.session, goal.getPluginDescriptor())));
      running.put(event.getMojoExecution(), analysis);
    } else if (mayDefer(goal.session) && !goal.isOn("skip")) {
      deferFailure(goal);
    }
  }

  private void skipUnchanged(Goal goal) throws IOException {
    if (goal.isAnalysis()) {
      Analysis analysis = new Analysis(buildResult, goal);
      lastAnalysisByProject.put(goal.project.getId(), analysis);
      analysis.recordUnchanged();
      LOG.info("findbugs-filter: SpotBugs skips {}, because this change cannot affect that module.", goal.project.getArtifactId());
    }
    goal.replace("skip", Collections.singletonList("true"));
  }

  /** Maven's build cache would store a module with a deferred failure as good, and later builds would skip its check. */
  private static void keepOutOfBuildCache(MavenSession session) {
    session.getUserProperties().setProperty("maven.build.cache.skipSave", "true");
  }

  private void finish(ExecutionEvent event, boolean succeeded) throws IOException {
    Analysis analysis = running.remove(event.getMojoExecution());
    if (analysis != null) analysis.finish(succeeded);
  }

  private void recordFailure(ExecutionEvent event) {
    MojoExecution execution = event.getMojoExecution();
    MavenProject project = event.getProject();
    failedProjects.add(project.getId());
    if (!Goal.isOfSpotBugs(execution)) {
      buildResult.addFailure(execution.getArtifactId() + ":" + execution.getGoal() + " of " + project.getArtifactId());
      return;
    }
    Analysis analysis = lastAnalysisByProject.get(project.getId());
    if (analysis != null && new Goal(event.getSession(), project, execution).isCheck()) analysis.markFailedOnBugs();
  }

  /** Turning failOnError off would not do: the check would still log each bug as an error, hidden ones too. */
  private void deferFailure(Goal check) throws IOException {
    String copy = buildResult.findStoredCopy(check.getReport());
    if (copy == null) return;
    if (check.isOn("failOnError")) {
      buildResult.addCheck(Json.object(
          "copy", copy, "threshold", check.getText("failThreshold"), "allowed", check.getText("maxAllowedViolations")));
    }
    check.replace("skip", Collections.singletonList("true"));
    LOG.info("findbugs-filter: This check is left to the gate, which follows the build.");
  }

  /** Only a build that stopped early pays for working out its plan. */
  private void recordUnreached(MavenSession session) throws IOException {
    BuildPlan plan = new BuildPlan(container, session);
    for (MavenProject project : session.getProjects()) {
      boolean isBuilt = session.getResult().getBuildSummary(project) instanceof BuildSuccess;
      if (isBuilt || lastAnalysisByProject.containsKey(project.getId())) continue;
      if (session.getResult().getExceptions().isEmpty()) continue;
      try {
        for (MojoExecution planned : plan.listGoals(project)) recordPlanned(plan.createSessionFor(project), project, planned);
      } catch (Exception unplannable) {
        buildResult.markStoppedEarly();
      }
    }
  }

  private void recordPlanned(MavenSession session, MavenProject project, MojoExecution planned) throws IOException {
    if (!Goal.isOfSpotBugs(planned)) return;
    Goal goal = new Goal(session, project, planned);
    if (goal.isAnalysis() && goal.isUnderstood()) new Analysis(buildResult, goal).recordNotRun();
    for (List<MojoExecution> forked : planned.getForkedExecutions().values()) {
      for (MojoExecution inFork : forked) recordPlanned(session, project, inFork);
    }
  }
}
