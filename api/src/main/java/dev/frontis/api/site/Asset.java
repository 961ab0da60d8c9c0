package dev.frontis.api.site;

import java.io.IOException;
import java.util.Objects;

/** A file of the built site whose bytes are made only when they are asked for. Immutable. */
public final class Asset {
  /** Makes the bytes of an asset. */
  @FunctionalInterface
  public interface Content {
    /**
     * Returns the bytes. A build calls this once, on any thread, and a preview whenever a browser
     * asks; {@link Context#cache} keeps what is slow to make. A throw fails the build.
     *
     * @param context is that of the extension which made the asset, and can render pages
     */
    byte[] bytes(Context context) throws IOException;
  }

  private final String url;
  private final Content content;
  private final String source;

  private Asset(String url, Content content, String source) {
    this.url = Objects.requireNonNull(url);
    this.content = Objects.requireNonNull(content);
    this.source = Objects.requireNonNull(source);
  }

  /** Returns an asset at a URL in the form of {@link Resource#url()}, such as "/cards/tea.png". */
  public static Asset of(String url, Content content) {
    return new Asset(url, content, "");
  }

  /**
   * Returns this asset as made from a source file, in which its problems are then placed. A build
   * makes the {@linkplain Context#publish published} assets of one file on one thread, in the order
   * of their URLs, so they can share work.
   */
  public Asset from(String path) {
    return new Asset(url, content, path);
  }

  public String url() {
    return url;
  }

  public Content content() {
    return content;
  }

  /** Returns the path that {@link #from} gave, or "". */
  public String source() {
    return source;
  }
}
