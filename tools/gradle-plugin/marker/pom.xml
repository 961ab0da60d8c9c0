<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>dev.frontis.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>Frontis Gradle plugin marker</name>
  <description>The artifact by which Gradle finds the plugin whose id is dev.frontis.</description>

  <properties>
    <not.library>true</not.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
