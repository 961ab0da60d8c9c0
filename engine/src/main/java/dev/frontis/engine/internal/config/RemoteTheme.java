package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The value of {@code remote_theme}.
 *
 * @param repository OWNER/NAME
 * @param ref a branch, tag or commit; HEAD for the default branch
 */
public record RemoteTheme(String repository, String ref) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:https?://(?:www\\.)?github\\.com/)?([\\w-]+/(?!\\.+(?:@|/|$))[\\w.-]+?)(?:\\.git)?/?"
              + "(?:@((?!.*\\.\\.)\\w[\\w./+-]*))?");

  /** Throws a {@link DiagnosticException} with no place, if the text names no repository. */
  public static RemoteTheme parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new DiagnosticException(
          Diagnostic.error("\"" + text + "\" does not name a repository on GitHub")
              .withHint(
                  "write OWNER/NAME or OWNER/NAME@REF, or copy the theme into _themes/NAME/"));
    }
    return new RemoteTheme(parts.group(1), parts.group(2) == null ? "HEAD" : parts.group(2));
  }
}
