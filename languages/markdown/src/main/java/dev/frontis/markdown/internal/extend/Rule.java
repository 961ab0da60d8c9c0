package dev.frontis.markdown.internal.extend;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where an added syntax starts. Thread-safe. */
public final class Rule {
  private final int number;
  private final List<String> markers;
  private final String regex;
  private final boolean takesParagraph;
  private volatile @Nullable Pattern pattern;

  /** {@code number} tells the {@link Calls} whose rule this is. */
  public Rule(int number, List<String> markers, String regex, boolean takesParagraph) {
    this.number = number;
    this.markers = List.copyOf(markers);
    this.regex = regex;
    this.takesParagraph = takesParagraph;
  }

  public int number() {
    return number;
  }

  public List<String> markers() {
    return markers;
  }

  public boolean takesParagraph() {
    return takesParagraph;
  }

  /** The pattern is compiled when a marker is first met, which in most sites is never. */
  public Pattern pattern() {
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile(regex);
      pattern = compiled;
    }
    return compiled;
  }

  boolean hasMarkerAt(CharSequence text, int at) {
    for (String marker : markers) {
      int same = 0;
      while (same < marker.length()
          && at + same < text.length()
          && text.charAt(at + same) == marker.charAt(same)) {
        same++;
      }
      if (same == marker.length()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return markers + regex + takesParagraph;
  }
}
