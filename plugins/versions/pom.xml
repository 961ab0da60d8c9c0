<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-plugin-versions</artifactId>
  <name>Frontis plugin: versions</name>
  <description>Publishes a site or its versions on a branch, and lets readers switch between them.</description>

  <properties>
    <module.name>dev.frontis.plugins.versions</module.name>
    <not.library>true</not.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
  </dependencies>
</project>
