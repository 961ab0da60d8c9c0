package dev.frontis.plugins.versions.deploy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders versions as mike does, so that either tool leaves the other's list as it is. */
final class VersionOrder {
  private static final Pattern NUMBERED = Pattern.compile("v?[0-9]");
  private static final Pattern PART = Pattern.compile("[0-9]+|[a-z]+|-|[^0-9a-z.-]+");
  private static final Pattern EARLY =
      Pattern.compile("(?i)(?<![a-z])(a|b|m|rc|alpha|beta|dev|pre|preview|snapshot)(?![a-z])");
  private static final String ZERO = "00000000";
  private static final String END = "*final";
  private static final String DASH = "*final-";

  private VersionOrder() {}

  /** Puts the newest first, and names such as "dev" before all numbers. */
  static int compare(String one, String other) {
    int kinds = Boolean.compare(isNumbered(one), isNumbered(other));
    return kinds != 0 ? kinds : Arrays.compare(key(other), key(one));
  }

  /** Returns whether a version has a number, and no mark of a preview such as "rc". */
  static boolean isRelease(String version) {
    return isNumbered(version) && !EARLY.matcher(version).find();
  }

  private static boolean isNumbered(String version) {
    return NUMBERED.matcher(version).lookingAt();
  }

  /** Words sort before numbers, and those before "final" mark a version as coming earlier. */
  private static String[] key(String version) {
    List<String> key = new ArrayList<>();
    Matcher parts = PART.matcher(version.toLowerCase(Locale.ROOT));
    while (parts.find()) {
      String part = parts.group();
      if (part.charAt(0) >= '0' && part.charAt(0) <= '9') {
        key.add(ZERO.substring(Math.min(part.length(), ZERO.length())) + part);
      } else {
        addWord(
            key,
            switch (part) {
              case "pre", "preview", "rc" -> "*c";
              case "dev" -> "*@";
              case "-" -> DASH;
              default -> "*" + part;
            });
      }
    }
    addWord(key, END);
    return key.toArray(String[]::new);
  }

  private static void addWord(List<String> key, String word) {
    if (word.compareTo(END) < 0) {
      dropFromEnd(key, DASH);
    }
    dropFromEnd(key, ZERO);
    key.add(word);
  }

  private static void dropFromEnd(List<String> key, String part) {
    while (!key.isEmpty() && key.get(key.size() - 1).equals(part)) {
      key.remove(key.size() - 1);
    }
  }
}
