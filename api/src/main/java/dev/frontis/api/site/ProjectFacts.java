package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What pages know as {@code site.project}, such as its version. A plugin that brings text from
 * another file into a page, after the page's templates have run, passes it through {@link #fill}.
 */
public final class ProjectFacts {
  private static final String LIQUID = "render_with_liquid";

  private ProjectFacts() {}

  /**
   * Returns the setting {@code project}, which Maven and Gradle fill. If that has no version, this
   * adds what the nearest build file says, or else the version that is being deployed.
   */
  public static Map<String, Object> of(Context context) {
    Map<String, Object> given = Loose.map(context.config().get("project"));
    if (given.get("version") != null) {
      return given;
    }
    Map<String, Object> facts = new LinkedHashMap<>(BuildFiles.facts(context));
    facts.computeIfAbsent("version", key -> context.config().get("version_switch.version"));
    given.forEach((key, value) -> facts.compute(key, (k, found) -> value == null ? found : value));
    return facts;
  }

  /**
   * Returns a text with the value of each fact in place of <code>{{ site.project.NAME }}</code>.
   * All other braces stay, as do the facts that are not known and those in a {@code raw} block. No
   * line moves. Nothing is filled in for a page whose author has turned templates off.
   */
  public static String fill(String text, Resource page, Context context) {
    if (!text.contains("site.project.") || isLiteral(page, context)) {
      return text;
    }
    Map<String, Object> facts = of(context);
    StringBuilder filled = new StringBuilder();
    Matcher mark = Marks.PATTERN.matcher(text);
    boolean raw = false;
    boolean warned = false;
    while (mark.find()) {
      String name = mark.group(1);
      if (name == null) {
        raw = mark.group(2) == null;
      } else if (!raw) {
        Object value = facts.get(name);
        if (value != null && !(value instanceof Map || value instanceof List)) {
          String line = Loose.text(value, "").strip().replaceAll("\\s+", " ");
          mark.appendReplacement(filled, Matcher.quoteReplacement(line));
        } else if (name.equals("version") && !warned) {
          context.report(unknown(mark.group(), page, context));
          warned = true;
        }
      }
    }
    return mark.appendTail(filled).toString();
  }

  private static Diagnostic unknown(String mark, Resource page, Context context) {
    Diagnostic warning =
        Diagnostic.warning("the project's version is not known")
            .withHint(
                "build with Maven or Gradle, or set \"project: {version: 1.0}\" in the config")
            .in(context.read(page.path()).map(SiteFile::shown).orElse(""));
    List<String> lines = page.content().lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).contains(mark)) {
        return warning.at(page.contentLine() + line, lines.get(line).indexOf(mark) + 1);
      }
    }
    return warning;
  }

  /** Liquid is also off where nobody asked for that, so only the page's own front matter counts. */
  private static boolean isLiteral(Resource page, Context context) {
    boolean none = "none".equals(context.config().get("template_engine"));
    if (Loose.flag(page.data().get(LIQUID), !none)) {
      return false;
    }
    SiteFile file = context.read(page.path()).orElse(null);
    return none
        || (file != null
            && context.loaders().read(page.path(), file.text()).frontMatter().containsKey(LIQUID));
  }

  /** A class of its own, so that only a site with such a mark compiles the pattern. */
  private static final class Marks {
    static final Pattern PATTERN =
        Pattern.compile("\\{\\{ *+site\\.project\\.(\\w++) *+}}|\\{%-? *+(end)?raw *+-?%}");
  }
}
