package dev.frontis.liquid;

import java.util.Objects;

/** The text of a template, and where it came from. */
final class Source {
  final String text;
  final String name;
  final int firstLine;

  Source(String text, String name, int firstLine) {
    this.text = Objects.requireNonNull(text);
    this.name = Objects.requireNonNull(name);
    this.firstLine = firstLine;
  }
}
