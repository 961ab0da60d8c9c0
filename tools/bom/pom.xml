<?xml version="1.0" encoding="UTF-8"?>
<!-- No parent: whoever imports this would also get the parent's versions of other libraries. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.frontis</groupId>
  <artifactId>frontis-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Frontis BOM</name>
  <description>One version for all of the Frontis libraries.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-loaders-yaml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-loaders-toml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-loaders-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-loaders-comment</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-liquid</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-markdown</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-markdown-flexmark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-api-flexmark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.frontis</groupId>
        <artifactId>frontis-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
