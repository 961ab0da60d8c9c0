package dev.frontis.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small site, and what Jekyll 4.3 makes of it. In a {@code .cases} file:
 *
 * <pre>{@code
 * === The rule, in words
 * >>> a.md {title: A}     a source file; the braces, if any, are its front matter
 * its text
 * <<< a.html              a built file, or * for the names of them all
 * its text, less the white space around it
 * }</pre>
 */
public record Rule(String name, Map<String, String> sources, Map<String, String> built) {
  private static final Pattern HEAD = Pattern.compile("(?m)^(>>>|<<<) (.*?)(?: (\\{.*))?\n");

  /** Reads the file of that name beside a test class. */
  public static List<Rule> in(Class<?> test, String file) throws IOException {
    try (InputStream in = test.getResourceAsStream(file + ".cases")) {
      String text = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      return Stream.of(text.split("(?m)^=== ", -1)).skip(1).map(Rule::of).toList();
    }
  }

  private static Rule of(String text) {
    Map<String, String> sources = new LinkedHashMap<>(Map.of("_config.yml", ""));
    Map<String, String> built = new LinkedHashMap<>();
    String[] bodies = HEAD.split(text, -1);
    Matcher head = HEAD.matcher(text);
    for (int i = 1; head.find(); i++) {
      if (head.group(1).equals("<<<")) {
        built.put(head.group(2), bodies[i].strip());
      } else {
        String matter = head.group(3);
        sources.put(head.group(2), matter == null ? bodies[i] : TestSite.page(matter, bodies[i]));
      }
    }
    String config = sources.get("_config.yml");
    String zone = config.contains("timezone") ? "" : "timezone: UTC\n";
    sources.put("_config.yml", "time: 2025-06-01 12:00:00 +0000\n" + zone + config);
    return new Rule(bodies[0].strip(), sources, built);
  }

  /** Builds the site in a folder, and asserts that it comes out as the rule says. */
  public void check(Path folder) {
    TestSite site = TestSite.in(folder);
    sources.forEach((path, text) -> site.with(path, text));
    site.build(options -> options.cache(false));

    Map<String, String> actual = new LinkedHashMap<>();
    for (String path : built.keySet()) {
      actual.put(
          path,
          path.equals("*")
              ? String.join("\n", new TreeSet<>(site.files().keySet()))
              : site.file(path));
    }
    assertThat(actual).as(name).isNotEmpty().isEqualTo(built);
  }

  @Override
  public String toString() {
    return name;
  }
}
