package dev.frontis.plugins.mkdocs.files;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Glob;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Holds back the files that a plugin, such as mkdocs-exclude, leaves out. */
public record ExcludedFiles(String plugin, List<String> globs, List<Pattern> patterns)
    implements PublishRule {
  public static ExcludedFiles of(Options options) {
    return new ExcludedFiles(
        "exclude",
        options.texts("glob"),
        options.texts("regex").stream().map(it -> options.pattern("regex", it)).toList());
  }

  @Override
  public String name() {
    return "mkdocs_exclude";
  }

  @Override
  public Optional<String> againstPath(String path, Context context) {
    boolean named =
        globs.stream().anyMatch(it -> Glob.matches(it, path))
            || patterns.stream().anyMatch(it -> it.matcher(path).lookingAt());
    // A pattern such as "*.html" is not meant for the files of the theme.
    return named && !context.read(path).filter(SiteFile::inTheme).isPresent()
        ? Optional.of("the plugin " + plugin + " leaves it out")
        : Optional.empty();
  }
}
