<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>frontis-api-flexmark</artifactId>
  <name>Frontis API for flexmark</name>
  <description>What a plugin compiles against to add an extension of flexmark.</description>

  <properties>
    <module.name>dev.frontis.flexmark</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.vladsch.flexmark</groupId>
      <artifactId>flexmark</artifactId>
      <version>${flexmark.version}</version>
    </dependency>
  </dependencies>
</project>
