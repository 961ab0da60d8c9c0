package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a site's Gemfile and Gemfile.lock say of gems. They are read as text, and never run. */
record Gemfile(Map<String, GemRequest> gems, String lock) {
  private static final Pattern GEM = Pattern.compile("gem[\\s(]+[\"']([^\"']+)[\"'](.*)");
  private static final Pattern QUOTED = Pattern.compile("[\"']([^\"']*)[\"']");
  private static final Pattern OPTION =
      Pattern.compile(
          ":?(\\w+)(?::\\s|:(?=[\"'])|\\s*=>)\\s*((?:%[iw])?\\[[^\\]]*\\]|\"[^\"]*\"|'[^']*'|:?\\w+)");
  private static final Pattern BLOCK =
      Pattern.compile("(?:(?:if|unless|case|begin)\\b.*)|(?:(\\w*)(.*)\\sdo(?:\\s*\\|.*\\|)?)");

  static Gemfile of(Path site) throws IOException {
    return parse(
        text(site, "Gemfile") + "\n" + text(site, "gems.rb"),
        text(site, "Gemfile.lock") + "\n" + text(site, "gems.locked"));
  }

  private static String text(Path site, String name) throws IOException {
    Path file = site.resolve(name);
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "")
        : "";
  }

  static Gemfile parse(String gemfile, String lock) {
    Map<String, GemRequest> gems = new LinkedHashMap<>();
    // For each open block, the options that it gives its gems.
    Deque<Map<String, String>> blocks = new ArrayDeque<>();
    String joined = gemfile.replaceAll("(?m)(^|\\s)#.*", "").replaceAll(",\\s*\\R", ", ");
    for (String line : joined.lines().map(String::strip).toList()) {
      Matcher gem = GEM.matcher(line);
      Matcher block = BLOCK.matcher(line);
      if (gem.matches()) {
        gems.putIfAbsent(gem.group(1), request(gem.group(1), gem.group(2), blocks));
      } else if (block.matches()) {
        blocks.push(
            block.group(1) == null
                ? Map.of()
                : Map.of(block.group(1), words(OPTION.split(block.group(2), 2)[0])));
      } else if (line.equals("end")) {
        blocks.poll();
      }
    }
    return new Gemfile(gems, lock);
  }

  private static GemRequest request(String name, String rest, Deque<Map<String, String>> blocks) {
    Map<String, String> options = new HashMap<>();
    blocks.descendingIterator().forEachRemaining(options::putAll);
    String arguments = rest.split("\\s(if|unless)\\s", 2)[0];
    OPTION.matcher(arguments).results().forEach(o -> options.put(o.group(1), words(o.group(2))));
    List<String> requirements =
        QUOTED
            .matcher(OPTION.split(arguments, 2)[0])
            .results()
            .map(quoted -> quoted.group(1))
            .filter(GemVersions::isRequirement)
            .toList();
    return new GemRequest(name, requirements, options);
  }

  /** Returns a string's text, or the symbols of a list with spaces between them. */
  private static String words(String ruby) {
    Matcher quoted = QUOTED.matcher(ruby.strip());
    return quoted.matches() ? quoted.group(1) : ruby.replaceAll("%[iw]|\\W+", " ").strip();
  }

  GemRequest request(String name) {
    return gems.getOrDefault(name, GemRequest.any(name));
  }

  /** Returns the version in Gemfile.lock, without any platform, or "". */
  String lockedVersion(String name) {
    return inLock("^ {4}" + Pattern.quote(name) + " \\(([^)-]+)");
  }

  /** Returns the checksum that Gemfile.lock has from Bundler 2.6 on, or "". */
  String lockedChecksum(String name, String version) {
    return inLock("^ {2}" + Pattern.quote(name + " (" + version + ")") + " sha256=([0-9a-f]{64})");
  }

  /** Returns the commit in Gemfile.lock of a gem that comes from a repository, or "". */
  String lockedCommit(String name) {
    return inLock(
        "^ {2}revision: ([0-9a-f]{40})\\R(?: .*\\R)*? {4}" + Pattern.quote(name) + " \\(");
  }

  private String inLock(String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.MULTILINE).matcher(lock);
    return found.find() ? found.group(1) : "";
  }
}
