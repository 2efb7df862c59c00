<project xmlns="http://maven.apache.org/POM/4.0.0">
  <!-- What the extension is compiled against. Maven itself provides all of it at run time. -->
  <modelVersion>4.0.0</modelVersion>
  <groupId>findbugs-filter</groupId>
  <artifactId>maven-extension</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.6.3</version>
    </dependency>
  </dependencies>
</project>
