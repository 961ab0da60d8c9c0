<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-plugin-sass</artifactId>
  <name>Frontis plugin: sass</name>
  <description>Sass and SCSS.</description>

  <properties>
    <module.name>dev.frontis.plugins.sass</module.name>
    <not.library>true</not.library>
    <!-- Dart Sass 1.94. Version 2 refuses the division with a slash that older themes use. -->
    <sass.version>4.4.0</sass.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.larsgrefer.sass</groupId>
      <artifactId>sass-embedded-host</artifactId>
      <version>${sass.version}</version>
    </dependency>
    <dependency>
      <groupId>de.larsgrefer.sass</groupId>
      <artifactId>sass-embedded-bundled</artifactId>
      <version>${sass.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
