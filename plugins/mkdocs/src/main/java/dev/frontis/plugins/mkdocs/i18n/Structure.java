package dev.frontis.plugins.mkdocs.i18n;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Languages;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How a project tells the languages of its files apart.
 *
 * @param inFolders whether by their top folders, as "de/a.md", or else by suffixes, as "a.de.md"
 */
record Structure(Languages languages, boolean inFolders) implements PublishRule {
  private static final Pattern LOCALE =
      Pattern.compile("[a-z]{2}(-[A-Za-z]{4})?(-[A-Z]{2})?|[a-z]{2}_[A-Z]{2}");

  /** Returns the locale that the path of a file names, or "". */
  String localeIn(String path) {
    return languages.find(mark(path)) == null ? "" : mark(path);
  }

  String localeOf(String path) {
    return localeIn(path).isEmpty() ? languages.usual() : localeIn(path);
  }

  /** Returns the path without its locale. */
  String nameOf(String path) {
    String locale = localeIn(path);
    if (locale.isEmpty()) {
      return path;
    }
    return inFolders
        ? path.substring(locale.length() + 1)
        : Names.withoutSuffix(Names.withoutSuffix(path)) + Names.suffix(path);
  }

  String prefix(String locale) {
    return locale.equals(languages.usual()) ? "" : "/" + locale;
  }

  private String mark(String path) {
    return inFolders
        ? path.substring(0, Math.max(path.indexOf('/'), 0))
        : Names.suffix(Names.withoutSuffix(path)).replace(".", "");
  }

  @Override
  public String name() {
    return "mkdocs_i18n";
  }

  /** The plugin also drops a file such as "js/app.js" for a language's; only pages go here. */
  @Override
  public Optional<String> againstPath(String path, Context context) {
    String mark = mark(path);
    Languages.Language language = languages.find(mark);
    boolean held =
        language == null
            ? LOCALE.matcher(mark).matches() && context.site().isMarkdown(path)
            : !language.isBuilt();
    return held
        ? Optional.of("the plugin i18n does not build the language " + mark)
        : Optional.empty();
  }
}
