<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-gradle-plugin</artifactId>
  <name>Frontis Gradle plugin</name>
  <description>Builds, previews and checks a project's site. It runs Frontis in a JVM of its own, and so adds no library to the build's class path.</description>

  <properties>
    <module.name>dev.frontis.gradle</module.name>
    <not.library>true</not.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-loaders-json</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
