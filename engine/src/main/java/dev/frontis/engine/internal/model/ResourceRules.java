package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** What a kind of site makes of a page: its data, its date, and whether it is published. */
public interface ResourceRules {
  /** Returns whether the path in the scope of a default covers a file. Neither holds a star. */
  boolean covers(String scope, String path);

  /** Returns a page's front matter over its defaults, before anything is implied. */
  FrontMatter written(Draft draft);

  /**
   * Returns the resource, with what its name and place imply, and with its URL.
   *
   * @throws DiagnosticException for a value that makes no sense
   */
  Resource make(Draft draft);

  /** Returns why a resource is held back, or "" if it is published. */
  String objection(Resource resource, Settings settings);

  /** Returns whether templates still see a resource that is held back. */
  default boolean isListedWhenHeld(Resource resource) {
    return false;
  }

  /** Returns whether a resource that bears a collection's label is one of its members. */
  default boolean isMember(Resource resource, Collection collection) {
    return true;
  }

  /** Returns whether a collection runs from its last member to its first. */
  boolean isDescending(Collection collection);

  /** Returns the date that templates and sorting use for a resource that has none. */
  default @Nullable OffsetDateTime dateOfUndated(Settings settings) {
    return null;
  }

  /** Returns the template engine of a page, if neither it nor the config names one. */
  default String templateEngine() {
    return "liquid";
  }

  /** Returns the dialect of Markdown, if the config names none that is known. */
  default String markdownDialect() {
    return "gfm";
  }

  /**
   * Returns how grave a mistake is that a build could go past, such as a missing layout. It is a
   * warning where the tool that the site was written for goes on.
   */
  default Diagnostic.Severity mistakes() {
    return Diagnostic.Severity.ERROR;
  }
}
