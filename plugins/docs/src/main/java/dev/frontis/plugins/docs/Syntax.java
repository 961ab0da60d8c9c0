package dev.frontis.plugins.docs;

import java.util.List;

/** The name of a syntax and where it starts, which every syntax here declares in the same way. */
abstract class Syntax {
  private final String name;
  private final String pattern;
  private final List<String> markers;

  Syntax(String name, String pattern, String... markers) {
    this.name = name;
    this.pattern = pattern;
    this.markers = List.of(markers);
  }

  public final String name() {
    return name;
  }

  public final String pattern() {
    return pattern;
  }

  public final List<String> markers() {
    return markers;
  }
}
