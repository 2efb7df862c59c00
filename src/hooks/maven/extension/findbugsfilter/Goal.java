package findbugsfilter;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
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
  private final PluginParameterExpressionEvaluator values;

  Goal(MavenSession session, MavenProject project, MojoExecution execution) {
    this.session = session;
    this.project = project;
    this.execution = execution;
    values = new PluginParameterExpressionEvaluator(session, execution);
  }

  static boolean isOfSpotBugs(MojoExecution execution) {
    return execution.getArtifactId().matches("(spot|find)bugs-maven-plugin");
  }

  boolean analyses() {
    return execution.getGoal().matches("(spot|find)bugs");
  }

  boolean checks() {
    return execution.getGoal().matches("check|verify");
  }

  boolean isUnderstood() {
    return plugin().matches("spotbugs-maven-plugin [34]\\..*")
        && Stream.of("skip", "spotbugsXmlOutputDirectory", "classFilesDirectory").allMatch(name -> setting(name) != null);
  }

  String plugin() {
    return execution.getArtifactId() + " " + execution.getVersion();
  }

  PluginDescriptor pluginDescriptor() {
    return execution.getMojoDescriptor().getPluginDescriptor();
  }

  File report() {
    String name = text("spotbugsXmlOutputFilename");
    return new File(file("spotbugsXmlOutputDirectory"), name == null ? "spotbugsXml.xml" : name);
  }

  boolean isOn(String name) {
    return Boolean.parseBoolean(text(name));
  }

  /** Null when it is not set. */
  String text(String name) {
    return valueOf(setting(name));
  }

  File file(String name) {
    return values.alignToBaseDirectory(new File(text(name)));
  }

  /** The entries of a list, or of a value with commas. */
  List<String> list(String name) {
    Xpp3Dom setting = setting(name);
    List<String> entries = new ArrayList<>();
    if (setting != null && setting.getChildCount() > 0) {
      for (Xpp3Dom child : setting.getChildren()) entries.add(valueOf(child));
    } else if (valueOf(setting) != null) {
      for (String entry : valueOf(setting).split(",")) entries.add(entry.trim());
    }
    entries.removeIf(entry -> entry == null || entry.isEmpty());
    return entries;
  }

  /** Gives a setting these entries, in the form that it has. With none, it is unset. */
  void replace(String name, List<String> entries) {
    Xpp3Dom all = new Xpp3Dom(execution.getConfiguration());
    for (int index = all.getChildCount() - 1; index >= 0; index--) {
      if (all.getChild(index).getName().equals(name)) all.removeChild(index);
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
      all.addChild(setting);
    }
    execution.setConfiguration(all);
  }

  private Xpp3Dom setting(String name) {
    return execution.getConfiguration() == null ? null : execution.getConfiguration().getChild(name);
  }

  private String valueOf(Xpp3Dom setting) {
    if (setting == null) return null;
    try {
      Object value = values.evaluate(setting.getValue());
      if (value == null) value = values.evaluate(setting.getAttribute("default-value"));
      return value == null || value.toString().trim().isEmpty() ? null : value.toString().trim();
    } catch (ExpressionEvaluationException error) {
      throw new IllegalStateException(error);
    }
  }
}
