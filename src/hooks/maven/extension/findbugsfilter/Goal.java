package findbugsfilter;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** One run of a goal of the SpotBugs plugin, with its settings as Maven has merged them. */
final class Goal {
  final MavenSession session;
  final MavenProject project;
  private final MojoExecution execution;
  private final PluginParameterExpressionEvaluator evaluator;

  Goal(MavenSession session, MavenProject project, MojoExecution execution) {
    this.session = session;
    this.project = project;
    this.execution = execution;
    evaluator = new PluginParameterExpressionEvaluator(session, execution);
  }

  static boolean isOfSpotBugs(MojoExecution execution) {
    return execution.getArtifactId().matches("(spot|find)bugs-maven-plugin");
  }

  boolean isAnalysis() {
    return execution.getGoal().matches("(spot|find)bugs");
  }

  boolean isCheck() {
    return execution.getGoal().matches("check|verify");
  }

  boolean isUnderstood() {
    return describePlugin().matches("spotbugs-maven-plugin [34]\\..*")
        && Stream.of("skip", "spotbugsXmlOutputDirectory", "classFilesDirectory").allMatch(name -> findSetting(name) != null);
  }

  String describePlugin() {
    return execution.getArtifactId() + " " + execution.getVersion();
  }

  /** The plugin's version starts with that of its SpotBugs, unless the POM names another. */
  String getSpotBugsVersion() {
    for (Dependency dependency : execution.getPlugin().getDependencies()) {
      if (dependency.getArtifactId().equals("spotbugs") && dependency.getVersion() != null) return dependency.getVersion();
    }
    return execution.getVersion();
  }

  PluginDescriptor getPluginDescriptor() {
    return execution.getMojoDescriptor().getPluginDescriptor();
  }

  File getReport() {
    String name = getText("spotbugsXmlOutputFilename");
    return new File(getFile("spotbugsXmlOutputDirectory"), name == null ? "spotbugsXml.xml" : name);
  }

  boolean isOn(String name) {
    return Boolean.parseBoolean(getText(name));
  }

  /** Null when the setting has no value. */
  String getText(String name) {
    return evaluate(findSetting(name));
  }

  File getFile(String name) {
    return evaluator.alignToBaseDirectory(new File(getText(name)));
  }

  /** The entries of a list, or of a value with commas. */
  List<String> getList(String name) {
    Xpp3Dom setting = findSetting(name);
    List<String> entries = new ArrayList<>();
    if (setting != null && setting.getChildCount() > 0) {
      for (Xpp3Dom child : setting.getChildren()) entries.add(evaluate(child));
    } else if (evaluate(setting) != null) {
      for (String entry : evaluate(setting).split(",")) entries.add(entry.trim());
    }
    entries.removeIf(entry -> entry == null || entry.isEmpty());
    return entries;
  }

  /** Sets a list, or a value with commas, to these entries. With no entries, the setting is removed. */
  void replace(String name, List<String> entries) {
    Xpp3Dom configuration = new Xpp3Dom(execution.getConfiguration());
    for (int index = configuration.getChildCount() - 1; index >= 0; index--) {
      if (configuration.getChild(index).getName().equals(name)) configuration.removeChild(index);
    }
    if (!entries.isEmpty()) {
      Xpp3Dom setting = new Xpp3Dom(name);
      if (!name.endsWith("Files")) setting.setValue(String.join(",", entries));
      else {
        for (String entry : entries) {
          Xpp3Dom child = new Xpp3Dom("file");
          child.setValue(entry);
          setting.addChild(child);
        }
      }
      configuration.addChild(setting);
    }
    execution.setConfiguration(configuration);
  }

  private Xpp3Dom findSetting(String name) {
    return execution.getConfiguration() == null ? null : execution.getConfiguration().getChild(name);
  }

  private String evaluate(Xpp3Dom setting) {
    if (setting == null) return null;
    try {
      Object value = evaluator.evaluate(setting.getValue());
      if (value == null) value = evaluator.evaluate(setting.getAttribute("default-value"));
      return value == null || value.toString().trim().isEmpty() ? null : value.toString().trim();
    } catch (ExpressionEvaluationException error) {
      throw new IllegalStateException(error);
    }
  }
}
