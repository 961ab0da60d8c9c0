<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-plugin-data</artifactId>
  <name>Frontis plugin: data</name>
  <description>CSV and TSV tables, and schemas for front matter.</description>

  <properties>
    <module.name>dev.frontis.plugins.data</module.name>
    <not.library>true</not.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>dev.harrel</groupId>
      <artifactId>json-schema</artifactId>
      <version>1.8.2</version>
    </dependency>
  </dependencies>
</project>
