package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.docs.pymdown.IconTag;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The icons of Material for MkDocs, such as {@code :material-tea:}. Those of Material Design, Font
 * Awesome and Simple Icons are here, and an Octicon is shown as its like in the first two. Any
 * other name stays text.
 */
final class Icons extends Syntax implements InlineSyntax {
  /** An attribute list right after a span. */
  static final String ATTRIBUTES = "\\{:? *+([.#\\w][^{}\\n]*+)}";

  /** The sets, each read when first needed. Thread-safe. */
  static final class Sets {
    private final Map<String, IconSet> byName = new ConcurrentHashMap<>();

    IconSet get(String set) {
      return byName.computeIfAbsent(set, IconSet::new);
    }

    /** Returns the HTML of an icon, or null. A set of Font Awesome goes by its style alone. */
    @Nullable String find(String set, String name) {
      return switch (set) {
        case "octicons" ->
            namesake(
                Namesakes.ofOcticon(Patterns.SIZE.matcher(name).replaceAll("")),
                "material",
                "solid");
        case "simple" -> brand(name);
        default -> get(set).get(name);
      };
    }

    /** Font Awesome has the commonest brands, and is a tenth as long to read as Simple Icons. */
    private @Nullable String brand(String name) {
      String icon = get("brands").get(name.equals("x") ? "x-twitter" : name);
      return icon != null ? icon : namesake(name, "simple", "material");
    }

    private @Nullable String namesake(String name, String first, String second) {
      String icon = get(first).get(name);
      return icon != null ? icon : get(second).get(name);
    }
  }

  private static final class Patterns {
    static final Pattern SIZE = Pattern.compile("(-fill)?-\\d+$");
  }

  private final Sets sets;

  Icons(Sets sets) {
    super(
        "icons",
        ":(material|octicons|simple|fontawesome-(solid|regular|brands))-([a-z0-9-]{1,100}+):(?:"
            + ATTRIBUTES
            + ")?",
        ":material-",
        ":octicons-",
        ":simple-",
        ":fontawesome-");
    this.sets = sets;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String name = span.group(3);
    String icon = sets.find(span.group(2).isEmpty() ? span.group(1) : span.group(2), name);
    if (icon != null) {
      out.html(IconTag.around(icon, span.group(4)));
    } else if (!span.group(1).equals("simple") && mayWarn(span)) {
      // Simple Icons drops a brand when its owner asks, so such a name is no slip of the author's.
      context.report(missing(span));
    }
    return icon != null;
  }

  private Diagnostic missing(Span span) {
    String name = span.group(3);
    if (!span.group(1).equals("material")) {
      return Diagnostic.warning("Frontis has no icon " + span.group(0))
          .withHint("put its SVG file among the custom_icons of pymdownx.emoji, or use another");
    }
    List<String> alike =
        sets.get("material").names().stream()
            .filter(it -> it.charAt(0) == name.charAt(0))
            .sorted()
            .toList();
    return Diagnostic.warning("there is no icon " + span.group(0))
        .withHint(Spelling.hint(name, alike, "use a name from Material Design Icons"));
  }
}
