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
  private final boolean quotes;

  private Asset(String url, Content content, String source, boolean quotes) {
    this.quotes = quotes;
    this.url = Objects.requireNonNull(url);
    this.content = Objects.requireNonNull(content);
    this.source = Objects.requireNonNull(source);
  }

  /** Returns an asset at a URL in the form of {@link Resource#url()}, such as "/cards/tea.png". */
  public static Asset of(String url, Content content) {
    return new Asset(url, content, "", false);
  }

  /**
   * Returns this asset as made from a source file, in which its problems are then placed. If that
   * file is {@linkplain Context#mayPublish held back}, the asset is left out with a warning.
   *
   * <p>A build makes the {@linkplain Context#publish published} assets of one file on one thread,
   * in the order of their URLs, so they can share work.
   */
  public Asset from(String path) {
    return new Asset(url, content, path, false);
  }

  /**
   * As {@link #from}, for a file that the site's author named in order to have it published, as in
   * a setting. The asset is published even if the file is excluded, or ignored by git.
   */
  public Asset quoting(String path) {
    return new Asset(url, content, path, true);
  }

  /** Returns whether its source was given by {@link #quoting}. */
  public boolean isQuotation() {
    return quotes;
  }

  public String url() {
    return url;
  }

  public Content content() {
    return content;
  }

  /** Returns the path that {@link #from} or {@link #quoting} gave, or "". */
  public String source() {
    return source;
  }
}
