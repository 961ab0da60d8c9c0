<?xml version="1.0" encoding="UTF-8"?>
<!-- A parent whose plugins every module inherits, though only one has a site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>maven-modules</artifactId>
  <version>3.10</version>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>other</module>
  </modules>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>javadoc-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-maven-plugin</artifactId>
        <version>0.1.0</version>
        <configuration>
          <javadoc>${project.build.directory}/reports/apidocs</javadoc>
          <strict>true</strict>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
