package findbugsfilter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the `spotbugs` goal, as it is written to the build result. */
final class Analysis {
  private static final String[] NARROWING = {
    "onlyAnalyze", "visitors", "omitVisitors", "chooseVisitors", "threshold", "maxRank", "effort", "userPrefs"
  };

  private final BuildResult buildResult;
  private final Goal goal;
  private final Map<String, Object> json;
  private final List<Map<String, Object>> files = new ArrayList<>();
  private final FileTime earlierReportTime;

  Analysis(BuildResult buildResult, Goal goal) throws IOException {
    this.buildResult = buildResult;
    this.goal = goal;
    earlierReportTime = readReportTime();
    List<String> sourceDirs = new ArrayList<>(goal.project.getCompileSourceRoots());
    if (goal.isOn("includeTests")) sourceDirs.addAll(goal.project.getTestCompileSourceRoots());
    Map<String, Object> narrowing = new LinkedHashMap<>();
    for (String name : NARROWING) {
      String value = goal.getText(name);
      if (value != null && !value.equals("Default")) narrowing.put(name, value);
    }
    json = Json.object(
        "name", goal.project.getArtifactId(),
        "module", goal.project.getBasedir().getPath(),
        "report", goal.getReport().getPath(),
        "classDirs", Arrays.asList(goal.getFile("classFilesDirectory").getPath(), goal.project.getBuild().getTestOutputDirectory()),
        "startTime", System.currentTimeMillis(),
        "files", files,
        "sourceDirs", sourceDirs,
        "knowsSources", goal.isOn("addSourceDirs"),
        "narrowing", narrowing);
  }

  /** Lists the filters and baselines, and takes out of the goal those filters that the gate can apply. */
  void takeFilters(boolean mayLift, FilterFiles finder) throws IOException {
    if (goal.isOn("skip")) return;
    Map<String, String> kinds = new LinkedHashMap<>();
    for (String form : new String[] {"File", "Files"}) {
      kinds.put("excludeFilter" + form, "exclude");
      kinds.put("includeFilter" + form, "include");
      kinds.put("excludeBugs" + form, "baseline");
    }
    List<String> names = new ArrayList<>();
    for (String setting : kinds.keySet()) goal.getList(setting).forEach(written -> names.add(FilterFiles.getCopyName(written)));

    Map<String, List<String>> remaining = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : kinds.entrySet()) {
      List<String> kept = new ArrayList<>();
      for (String written : goal.getList(setting.getKey())) {
        String name = FilterFiles.getCopyName(written);
        // Of two files with one name, the plugin applies the second twice.
        boolean hasUniqueName = Collections.frequency(names, name) == 1;
        // Someone else reads the SARIF, and expects it filtered.
        boolean shouldLift = mayLift && hasUniqueName && !goal.isOn("sarifOutput") && !setting.getValue().equals("baseline");
        byte[] content = shouldLift ? finder.read(written) : null;
        File file = hasUniqueName ? finder.findFile(written) : null;
        files.add(Json.object(
            "kind", setting.getValue(),
            "name", name,
            "path", file == null ? null : file.getPath(),
            "copy", content == null ? null : buildResult.storeCopy(name, content),
            "isLifted", content != null));
        if (content == null) kept.add(written);
      }
      if (kept.size() < goal.getList(setting.getKey()).size()) remaining.put(setting.getKey(), kept);
    }
    remaining.forEach(goal::replace);
  }

  void recordNotRun() throws IOException {
    boolean hasNothingToAnalyse = goal.isOn("skip") || goal.project.getPackaging().equals("pom");
    add(hasNothingToAnalyse ? "skipped" : "planned");
  }

  void recordUnchanged() throws IOException {
    add(hasClasses() ? "unchanged" : "no-classes");
  }

  void finish(boolean succeeded) throws IOException {
    File report = goal.getReport();
    FileTime time = readReportTime();
    if (goal.isOn("skip")) add("skipped");
    else if (!succeeded) add("failed");
    else if (time == null || time.equals(earlierReportTime)) add(hasClasses() ? "crashed" : "no-classes");
    else {
      for (Map<String, Object> file : files) {
        File applied = new File(report.getParentFile(), (String) file.get("name"));
        if (file.get("copy") == null && applied.isFile()) file.put("copy", buildResult.storeCopy(applied));
      }
      json.put("copy", buildResult.storeCopy(report));
      add("ran");
    }
  }

  /** The `check` goal found more bugs in this analysis than the build allows. */
  void markFailedOnBugs() {
    json.put("failedOnBugs", true);
  }

  private void add(String outcome) throws IOException {
    json.put("outcome", outcome);
    json.put("time", System.currentTimeMillis());
    buildResult.addAnalysis(json);
  }

  private FileTime readReportTime() throws IOException {
    return goal.getReport().isFile() ? Files.getLastModifiedTime(goal.getReport().toPath()) : null;
  }

  private boolean hasClasses() throws IOException {
    File folder = goal.getFile("classFilesDirectory");
    if (!folder.isDirectory()) return false;
    try (Stream<Path> paths = Files.walk(folder.toPath())) {
      return paths.anyMatch(path -> path.toString().endsWith(".class"));
    }
  }
}
