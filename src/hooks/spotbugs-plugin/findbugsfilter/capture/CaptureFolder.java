package findbugsfilter.capture;

import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.config.UserPreferences;
import findbugsfilter.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The two files that one SpotBugs run leaves for the gate, which docs/architecture.md describes. Their names have no
 * extension, so that a build's own search for XML or JSON files does not find them.
 */
final class CaptureFolder {
  private final Path folder;
  private final Map<String, Object> run = Json.object(
      "version", 1, "startTime", System.currentTimeMillis(), "workingFolder", new File("").getAbsolutePath());

  private CaptureFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns null if no job wants this run. The plugin lies in the home folder, so every SpotBugs run loads it. */
  static CaptureFolder findRequested() {
    String folderOfGradleTask = System.getProperty("findbugsfilter.capture");
    if (folderOfGradleTask != null) return new CaptureFolder(Paths.get(folderOfGradleTask).toAbsolutePath());

    String job = System.getenv("FINDBUGS_FILTER_JOB");
    if (job == null || job.isEmpty() || !Files.exists(Paths.get(job, "capture")) || !isStartedAsProgram()) return null;
    return new CaptureFolder(Paths.get(job, "captures", UUID.randomUUID().toString()));
  }

  /** False in a unit test of a detector, which calls the engine directly on code that is meant to have bugs. */
  private static boolean isStartedAsProgram() {
    return Arrays.stream(Thread.currentThread().getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals("edu.umd.cs.findbugs.FindBugs") && frame.getMethodName().equals("runMain"));
  }

  /** Written before the analysis, so that a run that is killed still shows. */
  void recordStart(Project project) throws IOException {
    UserPreferences settings = project.getConfiguration();
    List<Object> files = new ArrayList<>();
    describeFiles("exclude", settings.getExcludeFilterFiles(), files);
    describeFiles("include", settings.getIncludeFilterFiles(), files);
    describeFiles("baseline", settings.getExcludeBugsFiles(), files);
    run.put("files", files);
    run.put("firstTarget", project.getFileCount() == 0 ? null : project.getFile(0));
    run.put("sourceDirs", new ArrayList<>(project.getSourceDirList()));
    run.put("commandLine", System.getProperty("sun.java.command"));
    writeRun();
  }

  /** A filter's content is stored too, because a later step may change or delete the file. */
  private static void describeFiles(String kind, Map<String, Boolean> enabledByPath, List<Object> files) throws IOException {
    for (Map.Entry<String, Boolean> entry : enabledByPath.entrySet()) {
      if (!Boolean.TRUE.equals(entry.getValue())) continue;
      Path path = Paths.get(entry.getKey()).toAbsolutePath().normalize();
      boolean isReadableFilter = !kind.equals("baseline") && Files.isRegularFile(path) && Files.isReadable(path);
      String content = isReadableFilter ? Base64.getEncoder().encodeToString(Files.readAllBytes(path)) : null;
      files.add(Json.object("kind", kind, "path", path.toString(), "content", content));
    }
  }

  void recordSettings(Map<String, Object> settings) {
    run.put("settings", settings);
  }

  Path getBugsFile() {
    return folder.resolve("bugs");
  }

  void recordResult(List<List<String>> hiddenBy) throws IOException {
    run.put("hiddenBy", hiddenBy);
    writeRun();
  }

  void recordFailure(Throwable failure) {
    try {
      run.put("failure", failure.toString());
      writeRun();
    } catch (Throwable cannotWrite) {
      System.err.println("findbugs-filter could not capture this SpotBugs run: " + failure);
    }
  }

  private void writeRun() throws IOException {
    run.put("endTime", System.currentTimeMillis());
    Json.write(folder.resolve("run"), run);
  }
}
