<MessageCollection>
  <Plugin>
    <ShortDescription>findbugs-filter capture</ShortDescription>
    <Details>Records every bug for the findbugs-filter gate. It adds no detector and changes no report.</Details>
  </Plugin>
  <PluginComponent id="findbugsFilterCapture">
    <Description>Capture</Description>
    <Details>Records each bug, and what hid it from the report.</Details>
  </PluginComponent>
</MessageCollection>
