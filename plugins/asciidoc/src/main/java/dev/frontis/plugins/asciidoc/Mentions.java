package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the macros, in a page and in what it includes, that gave an address in its HTML. */
final class Mentions {
  private static final Pattern MACRO =
      Pattern.compile(
          "(?:xref|link|image|video|audio)::?([^\\s\\[][^\\[\\n]{0,500}+)\\[|<<([^\\s,<>][^,<>\\n]{0,500}+)[,>]");

  private Mentions() {}

  static List<Diagnostic> place(
      Diagnostic problem, String address, Set<String> files, Context context) {
    List<Diagnostic> placed = new ArrayList<>();
    for (String path : files) {
      String text = Objects.requireNonNullElse(ProjectPaths.text(path, context), "");
      String[] lines = text.split("\n", -1);
      for (int i = 0; i < lines.length; i++) {
        Matcher macro = MACRO.matcher(lines[i].startsWith("//") ? "" : lines[i]);
        while (macro.find()) {
          String target = Objects.requireNonNullElse(macro.group(1), macro.group(2));
          if (gives(Urls.decode(target), Urls.decode(address), path, context)) {
            String shown = ProjectPaths.find(path, context).map(SiteFile::shown).orElse(path);
            placed.add(problem.in(shown).at(i + 1, macro.start() + 1).withExcerptFrom(text));
          }
        }
      }
    }
    return placed;
  }

  private static boolean gives(String target, String address, String file, Context context) {
    String[] written = target.split("#", 2);
    String[] built = address.split("#", 2);
    if (built.length == 2 && (built[0].isEmpty() || built[0].startsWith("/"))) {
      // The page was found, and only the id is wrong. Another page may well have that id.
      String url =
          context
              .site()
              .url(Names.join(Names.folder(file), written[0]))
              .map(Urls::decode)
              .orElse(built[0]);
      return written.length == 1
          ? built[0].isEmpty() && target.equals(built[1])
          : written[1].equals(built[1]) && (written[0].isEmpty() || url.equals(built[0]));
    }
    // An attribute, or "imagesdir", may have put more before what is written.
    String tail = written[0].substring(written[0].lastIndexOf('}') + 1).replaceFirst("^/", "");
    String path = "/" + built[0];
    return !tail.isEmpty()
        && (path.endsWith("/" + tail)
            || (written.length == 2 && path.endsWith("/" + tail + ".adoc")));
  }
}
