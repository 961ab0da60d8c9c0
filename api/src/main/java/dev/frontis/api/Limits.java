package dev.frontis.api;

/** The sizes past which input is refused. Below them, reading takes linear time. */
public final class Limits {
  /** Bytes in a page, layout, include, config or data file. */
  public static final int FILE_BYTES = 32 << 20;

  /** Characters in one block of front matter. */
  public static final int BLOCK_CHARS = 1 << 20;

  /** Characters in a YAML data file, or in one document of a stream. */
  public static final int YAML_CHARS = 8 << 20;

  /** Levels of lists and maps within one another. */
  public static final int DEPTH = 100;

  /** Keys and list items in one file. */
  public static final int VALUES = 1_000_000;

  /**
   * What YAML aliases may add to a file: one for each value and each character that they repeat.
   */
  public static final int ALIAS_EXPANSION = 10_000_000;

  /** Characters in a number; also the greatest size of its exponent. */
  public static final int NUMBER_CHARS = 1000;

  private Limits() {}

  static Diagnostic blockTooLong() {
    return Diagnostic.error("the front matter is longer than the limit of 1,048,576 characters")
        .withHint("check its closing delimiter, or move the data into a data file");
  }

  static Diagnostic fileTooLong(String fileName) {
    return Diagnostic.error("the file is larger than the limit of 32 MB")
        .in(fileName)
        .withHint("split it; a file without front matter is copied whatever its size");
  }

  /** Returns the error for values that are nested deeper than {@link #DEPTH}. */
  public static Diagnostic tooDeep() {
    return Diagnostic.error("lists and maps are nested more than " + DEPTH + " levels deep")
        .withHint("flatten the data, or look for a bracket that is never closed");
  }

  /** Returns the error for a file that holds more than {@link #VALUES}. */
  public static Diagnostic tooManyValues() {
    return Diagnostic.error("the file holds more than the limit of 1,000,000 values")
        .withHint("split it into several files");
  }

  /** Returns the error for YAML that is longer than {@link #YAML_CHARS}. */
  public static Diagnostic yamlTooLong() {
    return Diagnostic.error("the YAML is longer than the limit of 8,388,608 characters")
        .withHint("split it into several files, or use JSON");
  }
}
