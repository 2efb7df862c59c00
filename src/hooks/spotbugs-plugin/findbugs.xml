<FindbugsPlugin pluginid="org.findbugsfilter.capture" provider="findbugs-filter" defaultenabled="true">
  <PluginComponent
    id="findbugsFilterCapture"
    componentKind="edu.umd.cs.findbugs.bugReporter.BugReporterDecorator"
    componentClass="findbugsfilter.capture.CaptureReporter"/>
</FindbugsPlugin>
