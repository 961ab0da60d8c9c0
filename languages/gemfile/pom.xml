<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-gemfile</artifactId>
  <name>Frontis Gemfile reader</name>
  <description>Reads Bundler's files as text and finds installed gems, for the engine and the installer.</description>

  <properties>
    <module.name>dev.frontis.gemfile</module.name>
    <not.library>true</not.library>
  </properties>
</project>
