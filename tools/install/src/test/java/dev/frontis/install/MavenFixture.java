package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Makes the test's server a Maven repository. */
abstract class MavenFixture extends InstallFixture {
  /** Every request goes to the test's server, and nothing is kept in the user's repository. */
  final Installer withMaven() throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            """
            <settings>
              <localRepository>%s</localRepository>
              <mirrors><mirror><id>test</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
            </settings>
            """
                .formatted(cache + "-maven", host.url()));
    return installer().mavenSettings(settings);
  }

  static String dependency(String coordinates, String scope) {
    return "<dependency>" + xml(coordinates) + "<scope>" + scope + "</scope></dependency>";
  }

  static String xml(String coordinates) {
    return coordinates.replaceFirst(
        "(.*):(.*):(.*)", "<groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version>");
  }

  final void release(String coordinates, byte[] jar, String dependencies) {
    String[] parts = coordinates.split(":", -1);
    String path =
        String.join(
            "/", "", parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2]);
    String pom =
        "<project><modelVersion>4.0.0</modelVersion>"
            + xml(coordinates)
            + "<dependencies>"
            + dependencies
            + "</dependencies></project>";
    host.put(path + ".pom", pom.getBytes(UTF_8));
    host.put(path + ".jar", jar);
  }

  static byte[] jar(Object... pathsAndBytes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (int i = 0; i < pathsAndBytes.length; i += 2) {
        jar.putNextEntry(new JarEntry((String) pathsAndBytes[i]));
        jar.write((byte[]) pathsAndBytes[i + 1]);
      }
    }
    return bytes.toByteArray();
  }
}
