package dev.frontis.api.internal;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Limits;

/** The errors for passed limits, which every format words alike. */
public final class LimitErrors {
  private LimitErrors() {}

  /** Returns the error for values that are nested deeper than {@link Limits#DEPTH}. */
  public static Diagnostic tooDeep() {
    return Diagnostic.error("lists and maps are nested more than " + Limits.DEPTH + " levels deep")
        .withHint("flatten the data, or look for a bracket that is never closed");
  }

  /** Returns the error for a file that holds more than {@link Limits#VALUES}. */
  public static Diagnostic tooManyValues() {
    return Diagnostic.error("the file holds more than the limit of 1,000,000 values")
        .withHint("split it into several files");
  }

  /** Returns the error for YAML that is longer than {@link Limits#YAML_CHARS}. */
  public static Diagnostic yamlTooLong() {
    return Diagnostic.error("the YAML is longer than the limit of 8,388,608 characters")
        .withHint("split it into several files, or use JSON");
  }
}
