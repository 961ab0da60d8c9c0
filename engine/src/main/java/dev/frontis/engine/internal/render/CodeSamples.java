package dev.frontis.engine.internal.render;

import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.liquid.Samples;
import dev.frontis.markdown.Markdown;
import dev.frontis.markdown.MarkdownException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells Liquid which braces of a Markdown body are in code. What counts as code depends on the
 * dialect and on the lists and quotes around it, so the site's own Markdown decides: each opening
 * is given a mark, and the marks that come out inside code elements are those of samples.
 */
final class CodeSamples {
  private static final String MARK = "qzsampleqz";

  private final Set<String> extensions;
  private final Markdown markdown;
  private final boolean stayAsTyped;

  /** Unless samples {@code stayAsTyped}, Liquid runs their braces and warns of what is lost. */
  CodeSamples(Settings settings, boolean stayAsTyped) {
    this.extensions = settings.markdownExtensions();
    this.markdown =
        Markdown.builder().dialect(MarkdownConverter.dialect(settings)).highlighting(false).build();
    this.stayAsTyped = stayAsTyped;
  }

  /** Returns null if the file is not Markdown. */
  @Nullable Samples of(String path, String text, Predicate<String> defined) {
    return extensions.contains(Names.extension(path)) ? new Body(text, defined) : null;
  }

  private final class Body implements Samples {
    private final Lazy<Map<Integer, Integer>> found;
    private final Predicate<String> defined;

    Body(String text, Predicate<String> defined) {
      this.found = new Lazy<>(() -> find(text));
      this.defined = defined;
    }

    @Override
    public int at(int offset) {
      return found.get().getOrDefault(offset, 0);
    }

    @Override
    public boolean defines(String name) {
      return defined.test(name);
    }

    @Override
    public boolean staysAsTyped() {
      return stayAsTyped;
    }
  }

  /** Apart, so that a site with no braces in doubt compiles no pattern. */
  private static final class Patterns {
    static final Pattern OPENING = Pattern.compile("\\{(?=[{%])");
    static final Pattern CODE_OR_MARK =
        Pattern.compile("(?i)<(/?)(?:code|pre)(?=[\\s>])[^>]*>|" + MARK + "(\\d{1,9})q");
    static final Pattern HIGHLIGHT =
        Pattern.compile("(?s)\\{%-?\\s*highlight\\s[^}]*%}(.*?)\\{%-?\\s*endhighlight");
  }

  /** Returns the number of its sample for the offset of each opening that is in one. */
  private Map<Integer, Integer> find(String text) {
    Map<Integer, Integer> samples = new HashMap<>();
    int count = 0;
    int depth = 0;
    for (Matcher it = Patterns.CODE_OR_MARK.matcher(markedHtml(text)); it.find(); ) {
      if (it.group(2) == null) {
        count += depth == 0 ? 1 : 0;
        depth = Math.max(0, depth + (it.group(1).isEmpty() ? 1 : -1));
      } else if (depth > 0) {
        samples.put(Integer.valueOf(it.group(2)), count);
      }
    }
    for (Matcher block = Patterns.HIGHLIGHT.matcher(text); block.find(); ) {
      if (!samples.containsKey(block.start())) {
        count++;
        Matcher opening = Patterns.OPENING.matcher(text).region(block.start(1), block.end(1));
        while (opening.find()) {
          samples.put(opening.start(), count);
        }
        samples.remove(block.end(1));
      }
    }
    return samples;
  }

  private String markedHtml(String text) {
    try {
      return markdown.toHtml(
          Patterns.OPENING.matcher(text).replaceAll(it -> "{" + MARK + it.start() + "q"));
    } catch (MarkdownException e) {
      return ""; // The conversion of the page reports this, at its line.
    }
  }
}
