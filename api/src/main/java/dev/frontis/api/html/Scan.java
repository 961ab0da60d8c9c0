package dev.frontis.api.html;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some HTML and what has been read of it. Each part is read when first needed. Thread-safe. */
final class Scan {
  final String html;
  private @Nullable Scan earlier;
  private List<Change> changes;
  private volatile @Nullable Tokens tokens;
  private volatile @Nullable Nesting nesting;

  /** {@code html} is what the changes made of {@code earlier}, whose tokens it takes over. */
  Scan(String html, @Nullable Scan earlier, List<Change> changes) {
    this.html = html;
    this.earlier = earlier != null && earlier.isRead() ? earlier : null;
    this.changes = changes;
  }

  private synchronized boolean isRead() {
    return tokens != null || earlier != null;
  }

  Tokens tokens() {
    Tokens known = tokens;
    return known != null ? known : read();
  }

  private synchronized Tokens read() {
    Tokens known = tokens;
    if (known == null) {
      known = earlier == null ? Tokens.scan(html) : earlier.tokens().after(changes, html);
      tokens = known;
      earlier = null;
      changes = List.of();
    }
    return known;
  }

  Nesting nesting() {
    Nesting known = nesting;
    if (known == null) {
      known = new Nesting(tokens());
      nesting = known;
    }
    return known;
  }
}
