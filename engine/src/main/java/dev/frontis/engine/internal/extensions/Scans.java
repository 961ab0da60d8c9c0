package dev.frontis.engine.internal.extensions;

import dev.frontis.api.html.Html;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The HTML that a build has scanned, so that a page's content is not scanned again for its table of
 * contents or the search index. A short heap may drop it. Thread-safe.
 */
public final class Scans {
  /** By the identity of the text, since hashing a page costs much of what scanning it does. */
  private final Map<Integer, SoftReference<Html>> known = new ConcurrentHashMap<>();

  /** Returns a text as HTML, with no changes yet. */
  Html of(String text) {
    SoftReference<Html> kept = known.get(System.identityHashCode(text));
    Html html = kept == null ? null : kept.get();
    if (html == null || !html.toString().equals(text)) {
      html = Html.of(text);
      keep(html);
    }
    return html.edited();
  }

  /** Returns the text after some changes, and remembers that in its place. */
  public String edit(String text, Consumer<Html> changes) {
    Html html = of(text);
    changes.accept(html);
    Html edited = html.edited();
    forget(text);
    keep(edited);
    return edited.toString();
  }

  /** Frees what is known of a text that nobody will ask about again. */
  public void forget(String text) {
    known.remove(System.identityHashCode(text));
  }

  private void keep(Html html) {
    known.put(System.identityHashCode(html.toString()), new SoftReference<>(html));
  }
}
