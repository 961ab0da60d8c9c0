<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-plugin-theme</artifactId>
  <name>Frontis plugin: theme</name>
  <description>Gives the built-in theme a project's logo, colours, fonts and links.</description>

  <properties>
    <module.name>dev.frontis.plugins.theme</module.name>
    <not.library>true</not.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
    <!-- Fonts.java repeats this version, and tools/distribution keeps only the files that are read. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>roboto-fontface</artifactId>
      <version>0.10.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
