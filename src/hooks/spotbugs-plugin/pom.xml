<project xmlns="http://maven.apache.org/POM/4.0.0">
  <!-- The plugin is compiled against the oldest SpotBugs that it supports. The build's SpotBugs loads it. -->
  <modelVersion>4.0.0</modelVersion>
  <groupId>findbugs-filter</groupId>
  <artifactId>spotbugs-plugin</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs</artifactId>
      <version>3.1.12</version>
    </dependency>
  </dependencies>
</project>
