<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>maven-modules</artifactId>
    <version>3.10</version>
  </parent>
  <artifactId>core</artifactId>
</project>
