package dev.frontis.gradle;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the optional plugins that a site's lock turns on, so that Gradle can resolve them. */
final class Locked {
  static final String FILE = "frontis.lock";

  // A third party's plugin has a colon in its name. Frontis checks its JARs against the lock.
  private static final Pattern OPTIONAL = Pattern.compile("(?m)^\\h*plugin\\h+([a-z]+)(?=\\s|$)");

  private Locked() {}

  /** Returns their artifacts. What is wrong with a lock is left for Frontis to report. */
  static List<String> artifacts(String lock) {
    return OPTIONAL.matcher(lock).results().map(it -> "frontis-plugin-" + it.group(1)).toList();
  }
}
