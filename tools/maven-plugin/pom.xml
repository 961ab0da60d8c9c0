<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Frontis Maven plugin</name>
  <description>Builds, previews and checks a project's site.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <module.name>dev.frontis.maven</module.name>
    <not.library>true</not.library>
    <plugin-tools.version>3.16.0</plugin-tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-plugin-versions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-install</artifactId>
      <version>${project.version}</version>
      <!-- Inside Maven, the resolver is Maven's own. -->
      <exclusions>
        <exclusion>
          <groupId>eu.maveniverse.maven.mima</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>eu.maveniverse.maven.mima.runtime</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.resolver</groupId>
      <artifactId>maven-resolver-api</artifactId>
      <version>1.9.24</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration>
          <goalPrefix>frontis</goalPrefix>
          <extractors>java-annotations</extractors>
          <!-- No goal is inherited, so no dependency needs scanning. -->
          <mojoDependencies/>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
