package dev.frontis.install;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the versions of gems, and holds them to requirements, by the rules of RubyGems. */
final class GemVersions {
  private static final Pattern VERSION = Pattern.compile("\\d+(\\.[0-9A-Za-z]+)*");
  private static final Pattern SEGMENT = Pattern.compile("\\d+|[A-Za-z]+");
  private static final Pattern REQUIREMENT =
      Pattern.compile("\\s*(~>|>=|<=|!=|=|>|<)?\\s*(" + VERSION + ")\\s*");

  private GemVersions() {}

  static boolean isVersion(String text) {
    return VERSION.matcher(text).matches();
  }

  static boolean isPrerelease(String version) {
    return version.chars().anyMatch(Character::isLetter);
  }

  /** Returns the one version that requirements allow by name, or "". */
  static String exact(List<String> requirements) {
    for (String requirement : requirements) {
      Matcher parts = REQUIREMENT.matcher(requirement);
      if (parts.matches() && (parts.group(1) == null || parts.group(1).equals("="))) {
        return parts.group(2);
      }
    }
    return "";
  }

  static boolean meets(String version, List<String> requirements) {
    return requirements.stream().allMatch(requirement -> meets(version, requirement));
  }

  private static boolean meets(String version, String requirement) {
    Matcher parts = REQUIREMENT.matcher(requirement);
    if (!parts.matches()) {
      return true; // RubyGems would not take it for a requirement either.
    }
    int order = compare(version, parts.group(2));
    return switch (Objects.toString(parts.group(1), "=")) {
      case "=" -> order == 0;
      case "!=" -> order != 0;
      case ">" -> order > 0;
      case "<" -> order < 0;
      case ">=" -> order >= 0;
      case "<=" -> order <= 0;
      default -> order >= 0 && sameSeries(release(version), release(parts.group(2)));
    };
  }

  /** "~> 2.5" lets the 5 grow, and "~> 2" is read as "~> 2.0". */
  private static boolean sameSeries(List<String> version, List<String> base) {
    for (int i = 0; i < Math.max(1, base.size() - 1); i++) {
      if (compareSegments(at(version, i), at(base, i)) != 0) {
        return false;
      }
    }
    return true;
  }

  static int compare(String a, String b) {
    List<String> left = canonical(a);
    List<String> right = canonical(b);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      int order = compareSegments(at(left, i), at(right, i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Letters mark a prerelease, and so come before any number. */
  private static int compareSegments(String a, String b) {
    if (isPrerelease(a) != isPrerelease(b)) {
      return isPrerelease(a) ? -1 : 1;
    }
    return isPrerelease(a) ? a.compareTo(b) : new BigInteger(a).compareTo(new BigInteger(b));
  }

  /** Zeros before the letters count for nothing: 1.0.0.a is 1.a. */
  private static List<String> canonical(String version) {
    List<String> segments = new ArrayList<>(segments(version));
    for (int i = release(version).size() - 1; i > 0 && segments.get(i).matches("0+"); i--) {
      segments.remove(i);
    }
    return segments;
  }

  private static List<String> release(String version) {
    return segments(version).stream().takeWhile(segment -> !isPrerelease(segment)).toList();
  }

  private static List<String> segments(String version) {
    return SEGMENT.matcher(version).results().map(result -> result.group()).toList();
  }

  private static String at(List<String> segments, int i) {
    return i < segments.size() ? segments.get(i) : "0";
  }
}
