<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>oracle</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build><directory>${project.basedir}/../../.cache/conformance</directory></build>
  <dependencies>
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs</artifactId>
      <version>4.10.4</version>
    </dependency>
  </dependencies>
</project>
