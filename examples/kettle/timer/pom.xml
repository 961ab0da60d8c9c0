<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>kettle</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>timer</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.example</groupId>
      <artifactId>core</artifactId>
      <version>${revision}</version>
    </dependency>
  </dependencies>
</project>
