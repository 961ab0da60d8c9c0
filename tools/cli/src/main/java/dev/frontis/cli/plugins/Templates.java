package dev.frontis.cli.plugins;

import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import java.util.List;

/** The texts from which {@code plugins new} makes its files. */
final class Templates {
  private static final List<String> COORDINATES =
      List.of("groupId", "artifactId", "version", "classifier");

  private Templates() {}

  static String text(String name) {
    return Bundled.text(Templates.class, name + ".template")
        .replace("@version@", Plugins.frontisVersion());
  }

  /** Returns the elements of a POM that name these libraries, each of them once. */
  static String dependencies(List<Library> libraries) {
    StringBuilder xml = new StringBuilder();
    libraries.stream()
        .map(Library::coordinates)
        .distinct()
        .forEach(coordinates -> xml.append(dependency(coordinates)));
    return xml.toString();
  }

  /** {@code more} are the names and the texts of further elements, in turn. */
  static String dependency(String coordinates, String... more) {
    StringBuilder xml = new StringBuilder("    <dependency>\n");
    String[] parts = coordinates.split(":", -1);
    for (int i = 0; i < parts.length; i++) {
      xml.append(element(COORDINATES.get(i), parts[i]));
    }
    for (int i = 0; i < more.length; i += 2) {
      xml.append(element(more[i], more[i + 1]));
    }
    return xml.append("    </dependency>\n").toString();
  }

  private static String element(String name, String text) {
    return "      <" + name + ">" + Escapes.xml(text) + "</" + name + ">\n";
  }
}
