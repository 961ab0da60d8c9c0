package dev.frontis.api.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a project's coordinates from the files of Maven or Gradle, for a build that neither runs.
 * Only what is written out counts: a version that a script works out is not guessed at.
 */
final class BuildFiles {
  private static final Pattern PROPERTY =
      Pattern.compile("(?m)^\\h*+(version|VERSION_NAME|group|GROUP)\\h*+[=:]\\h*+(\\S++)\\h*+$");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?m)^(version|group)\\h*+=?\\h*+[\"']([^\"'$\\s]++)[\"'];?\\h*+(?://.*)?$");
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([\\w.-]++)}");

  private BuildFiles() {}

  /** Looks in the site's folder, and then in each folder above it up to the project's. */
  static Map<String, String> facts(Context context) {
    for (Path folder = context.siteFolder();
        folder != null && folder.startsWith(context.project());
        folder = folder.getParent()) {
      String way = Names.of(context.source().relativize(folder));
      Map<String, String> facts = ofPom(read(way, "pom.xml", context));
      if (!facts.containsKey("version")) {
        facts =
            ofGradle(
                read(way, "gradle.properties", context),
                read(way, "build.gradle", context) + "\n" + read(way, "build.gradle.kts", context));
      }
      if (facts.containsKey("version")) {
        return facts;
      }
    }
    return Map.of();
  }

  private static String read(String folder, String name, Context context) {
    // What is wanted is ASCII, and the rest of such a file may be in any encoding.
    return context
        .read(Names.join(folder, name))
        .map(file -> new String(file.bytes(), UTF_8))
        .orElse("");
  }

  static Map<String, String> ofGradle(String properties, String script) {
    Map<String, String> facts = new HashMap<>();
    for (Matcher found : List.of(PROPERTY.matcher(properties), ASSIGNMENT.matcher(script))) {
      while (found.find()) {
        String key = found.group(1).equalsIgnoreCase("group") ? "group_id" : "version";
        facts.put(key, found.group(2));
      }
    }
    return facts;
  }

  static Map<String, String> ofPom(String xml) {
    Map<String, String> values = new HashMap<>();
    for (HtmlElement element : Html.of(xml).elements()) {
      HtmlElement parent = element.parent();
      HtmlElement top = parent == null || parent.parent() == null ? parent : parent.parent();
      if (parent != null && top != null && top.parent() == null) {
        values.put(parent.tag() + "/" + element.tag(), element.text().strip());
      }
    }
    Map<String, String> facts = new HashMap<>();
    for (String key : List.of("version", "group_id", "artifact_id", "name")) {
      String tag = key.replace("_", "");
      boolean inherited = key.equals("version") || key.equals("group_id");
      String written =
          values.getOrDefault("project/" + tag, inherited ? values.get("parent/" + tag) : null);
      if (written != null) {
        String value =
            REFERENCE
                .matcher(written)
                .replaceAll(
                    it ->
                        Matcher.quoteReplacement(
                            values.getOrDefault(
                                "properties/" + it.group(1).toLowerCase(Locale.ROOT), it.group())));
        if (!value.isEmpty() && !value.contains("${")) {
          facts.put(key, value);
        }
      }
    }
    return facts;
  }
}
