package dev.frontis.api.plugin;

import org.pf4j.DefaultVersionManager;

/** The version of Frontis, and the ranges that manifests hold. */
final class Versions {
  /** A constant, since a shaded or unpacked build has no manifest. A test holds it to the POM. */
  static final String FRONTIS = "0.1.0";

  private Versions() {}

  /**
   * Returns whether Frontis meets a {@code Plugin-Requires}. As in pf4j, a bare version is a lower
   * bound.
   *
   * @throws RuntimeException if the range cannot be parsed
   */
  static boolean frontisMeets(String requires) {
    return meets(FRONTIS, requires.matches("\\d+(\\.\\d+){0,2}") ? ">=" + requires : requires);
  }

  /**
   * Returns whether a version lies in a range.
   *
   * @throws RuntimeException if either cannot be parsed
   */
  static boolean meets(String version, String range) {
    return new DefaultVersionManager().checkVersionConstraint(version, range);
  }
}
