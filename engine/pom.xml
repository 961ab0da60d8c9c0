<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>frontis-engine</artifactId>
  <name>Frontis engine</name>
  <description>Turns a folder into a site.</description>

  <properties>
    <module.name>dev.frontis.engine</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-liquid</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-markdown</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-loaders-yaml</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-loaders-toml</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-loaders-json</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-loaders-comment</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>io.methvin</groupId>
      <artifactId>directory-watcher</artifactId>
      <version>0.19.1</version>
    </dependency>
    <dependency>
      <groupId>dev.harrel</groupId>
      <artifactId>json-schema</artifactId>
      <version>1.8.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Other modules' tests share the browser driver. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>testing</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/frontis/engine/testing/**</include>
              </includes>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>dev.frontis.engine.testing</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
