<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>frontis-loaders-comment</artifactId>
  <name>Frontis comment loader</name>
  <description>Reads front matter that stands inside a comment.</description>

  <properties>
    <module.name>dev.frontis.loaders.comment</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
  </dependencies>
</project>
