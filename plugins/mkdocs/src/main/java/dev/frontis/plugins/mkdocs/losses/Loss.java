package dev.frontis.plugins.mkdocs.losses;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import java.util.Collection;

/**
 * Something that a project asks for and does not get.
 *
 * @param name the word by which the project acknowledges it
 * @param key the dotted key of the config at which it is asked for
 * @param what a sentence that says what is not done
 */
public record Loss(String name, String key, String what) {
  public static boolean isAcknowledged(String name, Context context) {
    return Loose.texts(context.config().get("mkdocs.extra.frontis.acknowledge")).contains(name);
  }

  /** Returns the end of a hint, which says how to accept a loss. */
  public static String toAccept(String name) {
    return "to accept this, write \"extra: {frontis: {acknowledge: [" + name + "]}}\"";
  }

  /**
   * Warns of this, unless the project has acknowledged it.
   *
   * @param effect what happens in the pages, which follow it
   */
  public void report(String effect, Collection<String> pages, Context context) {
    if (!isAcknowledged(name, context)) {
      String where = pages.isEmpty() ? "" : "; " + effect + " " + String.join(", ", pages);
      Diagnostic warning =
          Diagnostic.warning(what + where).withHint("Frontis runs no Python; " + toAccept(name));
      context.report(context.atSetting(key, warning));
    }
  }
}
