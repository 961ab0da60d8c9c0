<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.frontis</groupId>
    <artifactId>frontis-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>frontis-distribution</artifactId>
  <name>Frontis distribution</name>
  <description>The archives and the single JAR.</description>

  <properties>
    <module.name>dev.frontis.cli</module.name>
    <not.library>true</not.library>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-cli</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- The parent has this for tests only, which would keep it out of the JAR. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- The optional plugins. This scope keeps them out of lib and out of the single JAR. -->
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-plugin-asciidoc</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-plugin-images</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.frontis</groupId>
      <artifactId>frontis-plugin-ruby</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Built first, for the tests to drop its JAR into a site. -->
    <dependency>
      <groupId>dev.frontis.examples</groupId>
      <artifactId>org-loader</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF</outputDirectory>
              <includedScopes>compile,runtime,provided</includedScopes>
              <excludedGroups>dev\.frontis</excludedGroups>
              <failOnMissing>true</failOnMissing>
              <force>true</force>
              <sortArtifactByName>true</sortArtifactByName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/frontis-${project.version}.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>de.larsgrefer.sass:sass-embedded-bundled</artifact>
                  <includes>
                    <include>**/dart-sass-*-x64*</include>
                    <include>**/dart-sass-*-arm64*</include>
                  </includes>
                </filter>
                <!-- Of each WebJar, only the files that the docs plugin reads. -->
                <filter>
                  <artifact>org.webjars.npm:fortawesome__fontawesome-free</artifact>
                  <includes>
                    <include>**/sprites/*.svg</include>
                    <include>**/LICENSE*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.webjars.npm:katex</artifact>
                  <includes>
                    <include>**/dist/katex.min.*</include>
                    <include>**/dist/fonts/*.woff2</include>
                    <include>**/LICENSE*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.webjars.npm:mdi__font</artifact>
                  <includes>
                    <include>**/scss/_variables.scss</include>
                    <include>**/fonts/*.woff2</include>
                    <include>**/LICENSE*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.webjars.npm:mermaid</artifact>
                  <includes>
                    <include>**/dist/mermaid.min.js</include>
                    <include>**/LICENSE*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.webjars.npm:prismjs</artifact>
                  <includes>
                    <include>**/components.js</include>
                    <include>**/components/*.min.js</include>
                    <include>**/LICENSE*</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.frontis.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Title>Frontis</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                    <!-- The file watcher reaches macOS through JNA. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- Each loader's JAR has an index of this one name. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/extensions.idx</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE-frontis</resource>
                  <file>${project.parent.basedir}/LICENSE</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>frontis-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <descriptors>
                <descriptor>src/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
