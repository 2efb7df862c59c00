package findbugsfilter;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** What one build leaves in the job's folder. docs/architecture.md has the format. */
final class BuildResult {
  /** True under the capture step: the hook then records the build, and changes none of its settings. */
  final boolean onlyWatches;
  final boolean liftsFilters;
  final UnchangedModules unchangedModules;
  private final Path job;
  private final String name = UUID.randomUUID() + ".json";
  private final List<Object> analyses = new ArrayList<>();
  private final List<Object> checks = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String failedStep;
  private boolean isFinished;
  private boolean hasStoppedEarly;

  private BuildResult(Path job) throws IOException {
    this.job = job;
    onlyWatches = Files.exists(job.resolve("capture"));
    liftsFilters = Files.exists(job.resolve("lift-filters"));
    unchangedModules = new UnchangedModules(job.resolve("unchanged"));
  }

  /** Null when the hooks are off. The file is written at once, so that a build that is killed leaves a sign. */
  static BuildResult start() throws IOException {
    String job = System.getenv("FINDBUGS_FILTER_JOB");
    if (job == null || job.isEmpty() || !Files.exists(Paths.get(job, "on"))) return null;
    BuildResult buildResult = new BuildResult(Paths.get(job));
    buildResult.write();
    return buildResult;
  }

  synchronized void addAnalysis(Map<String, Object> analysis) throws IOException {
    analyses.add(analysis);
    write();
  }

  synchronized void addCheck(Map<String, Object> check) throws IOException {
    checks.add(check);
    write();
  }

  /** Records a goal that failed for another reason than SpotBugs. */
  synchronized void addFailure(String step) {
    if (failedStep == null) failedStep = step;
  }

  File getSpotBugsPlugin() {
    return job.resolve("spotbugs-plugin.jar").toFile();
  }

  /** Returns whether the note is new. */
  synchronized boolean addNote(String note) {
    return notes.add(note);
  }

  synchronized void markStoppedEarly() {
    hasStoppedEarly = true;
  }

  synchronized void finish() throws IOException {
    isFinished = !hasStoppedEarly;
    write();
  }

  String storeCopy(File file) throws IOException {
    return storeCopy(file.getName(), Files.readAllBytes(file.toPath()));
  }

  /** Copies content into the job's folder, and returns its path there. */
  String storeCopy(String fileName, byte[] content) throws IOException {
    String copy = getCopyPath(fileName, content);
    if (!Files.exists(job.resolve(copy))) AtomicFiles.write(job.resolve(copy), content);
    return copy;
  }

  /** Null unless a build of this job has stored a copy with the same content. */
  String findStoredCopy(File file) throws IOException {
    String copy = file.isFile() ? getCopyPath(file.getName(), Files.readAllBytes(file.toPath())) : null;
    return copy != null && Files.exists(job.resolve(copy)) ? copy : null;
  }

  private static String getCopyPath(String fileName, byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return "copies/" + String.format("%064x", new BigInteger(1, digest)).substring(0, 20) + "/" + fileName;
    } catch (NoSuchAlgorithmException error) {
      throw new IllegalStateException(error);
    }
  }

  private void write() throws IOException {
    Json.write(job.resolve("manifests").resolve(name), Json.object(
        "version", 1,
        "tool", "maven",
        "isCaptured", onlyWatches,
        "isFinished", isFinished,
        "failedStep", failedStep,
        "notes", notes,
        "analyses", analyses,
        "checks", checks));
  }
}
