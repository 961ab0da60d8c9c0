<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>maven-site</artifactId>
  <version>2.5.0</version>
  <packaging>pom</packaging>
  <name>Tea &amp; biscuits</name>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>dev.frontis.examples</groupId>
            <artifactId>org-loader</artifactId>
            <version>0.1.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
