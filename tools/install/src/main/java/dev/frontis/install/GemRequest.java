package dev.frontis.install;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A gem as a Gemfile or another gem asks for it.
 *
 * @param options such as "github" or "path"; the values of a list have spaces between them
 */
record GemRequest(String name, List<String> requirements, Map<String, String> options) {
  private static final Pattern ON_GITHUB = Pattern.compile(".*github\\.com[:/](.+?)(?:\\.git)?/?");

  static GemRequest any(String name) {
    return new GemRequest(name, List.of(), Map.of());
  }

  String option(String key) {
    return options.getOrDefault(key, "");
  }

  /** Returns OWNER/NAME@REF if the gem is to come from a repository on GitHub, or else "". */
  String repository() {
    Matcher git = ON_GITHUB.matcher(option("git"));
    String repository = git.matches() ? git.group(1) : option("github");
    String ref =
        Stream.of("ref", "tag", "branch")
            .map(this::option)
            .filter(v -> !v.isEmpty())
            .findFirst()
            .orElse("HEAD");
    return repository.isEmpty() ? "" : repository + "@" + ref;
  }

  /** Returns whether the gem is to come from a folder, or a repository that is not on GitHub. */
  boolean isElsewhere() {
    return repository().isEmpty() && !(option("git") + option("path")).isEmpty();
  }

  /** Returns whether only tests, tools or other platforms than JRuby use the gem. */
  boolean isIdle() {
    String groups = (option("group") + " " + option("groups")).strip();
    String platforms = option("platform") + option("platforms");
    return groups.matches("((test|development)\\s*)+")
        || (!platforms.isEmpty() && !platforms.contains("jruby"));
  }
}
