package dev.frontis.api.site;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of the site that is being built. Thread-safe. Frontis implements this, and may
 * add methods.
 *
 * <p>The view grows with the build. Its lists are empty while files are read. A {@link SiteHook}
 * and a {@link PageGenerator} see what was read, and all that comes later sees the generated pages
 * too. A method that is called before its time throws {@link IllegalStateException}. One that
 * renders throws {@link DiagnosticException} for a broken template, which an extension should let
 * pass.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag "hidden".
public interface Site {
  /** Returns the pages, posts and other resources, each collection in its order. */
  List<Resource> resources();

  /**
   * Returns the paths of the source's files from which pages and static files are read, less those
   * that the site excludes. Unlike the other lists, this is known by the time of {@link
   * SiteHook#data}. Some of them may yet turn out to be drafts.
   */
  default List<String> sources() {
    return List.of();
  }

  /** Returns the files that are copied as they are. */
  List<StaticFile> files();

  /** Returns each collection's entry in the config by its label, in the order of rendering. */
  Map<String, FrontMatter> collections();

  /**
   * Returns resources in the order that {@code sort_by} gives a collection: by a key of their front
   * matter, or by their dates for "date". Ties fall by date and then by path. Those that lack the
   * key come last in either direction.
   */
  default List<Resource> sorted(List<Resource> resources, String key, boolean descending) {
    throw new UnsupportedOperationException("only the site of a real build can do this");
  }

  /** Returns the names of the layouts of the site and its theme; none before pages are read. */
  Set<String> layouts();

  /** Returns the time of the build, which the setting {@code time} can fix. */
  OffsetDateTime time();

  /** Returns the zone of dates that name none. */
  ZoneId zone();

  /**
   * Returns the URL, with the base path, at which a source file or a folder's index is published.
   *
   * @param path relative to the source folder
   */
  Optional<String> url(String path);

  /**
   * Returns the URL that the site's permalink rules give a resource by its path, collection, date
   * and data. It is in the form of {@link Resource#url()}. Available once pages are being read.
   */
  String permalink(Resource resource);

  /**
   * Reads a source file as a page, with or without front matter, and gives it the defaults, the URL
   * and the {@link ReadHook}s of any other. It is not added to the site. Available once pages have
   * been read.
   *
   * @return empty if there is no such file, or it is not published, or it is broken, which is then
   *     reported
   */
  Optional<Resource> page(String path);

  /**
   * Returns the front matter of one of the {@link #sources()} over its defaults. Unlike {@link
   * Resource#data()}, it lacks what the file's name implies and what hooks add. The file is read
   * anew. Available once pages have been read.
   */
  default FrontMatter written(String path) {
    throw new UnsupportedOperationException("only the site of a real build can do this");
  }

  /** Returns what the {@linkplain SiteHook#localized site hooks} give the pages of a locale. */
  FrontMatter localized(String locale);

  /** Returns text as the {@code slugify} filter makes it in this site. */
  String slug(String text);

  /** Returns whether a source file is Markdown, whichever converter reads it. */
  boolean isMarkdown(String path);

  /** Returns the extension, with its dot, of what a source file becomes, such as ".html". */
  String outputSuffix(String path);

  /**
   * Returns whether a resource is a web page: its URL names an HTML file, or its source becomes
   * HTML and its URL names no file of another kind, such as "/search.json".
   */
  default boolean isHtml(Resource resource) {
    String url = resource.url();
    String suffix = outputSuffix(resource.path());
    return switch (url.endsWith("/") ? "" : Names.extension(url)) {
      case "html", "htm", "xhtml" -> true;
      case "atom", "css", "csv", "ics", "js", "json", "md", "mjs", "rss", "svg", "txt" -> false;
      case "webmanifest", "xml", "yaml", "yml" -> false;
      // In "/release-1.2", what follows the dot is part of a name.
      default -> suffix.isEmpty() ? url.endsWith("/") : Names.isHtml("page" + suffix);
    };
  }

  /** Converts Markdown to HTML as the {@code markdownify} filter does. */
  String markdown(String text);

  /**
   * Returns code as HTML to put inside a {@code pre}: escaped text, and {@code span} elements that
   * never go past a line end. A language that no {@link Highlighter} colours gives only the text.
   */
  default String highlight(String code, String language) {
    return Escapes.html(code);
  }

  /**
   * Returns the rendered body of a resource, without its layouts. While a page is being rendered,
   * this is what its templates see as that resource's {@code content}. This method and all below it
   * are available once pages render.
   *
   * @param resource one of {@link #resources()}, or a copy with the same path and URL
   */
  String content(Resource resource);

  /**
   * Returns the body of a resource as it renders with nothing of other bodies in reach: their
   * content and excerpts are empty. Unlike {@link #content}, this is the same whichever page asks,
   * so it suits what is worked out from all pages, such as {@link Backlinks}. The body is rendered
   * once more for this, and the result is kept for the build.
   *
   * @param resource as {@link #content} takes it
   * @return empty if the caller is itself a part of such a rendering, which so cannot go in circles
   */
  default Optional<String> ownContent(Resource resource) {
    throw new UnsupportedOperationException("only the site of a real build can do this");
  }

  /**
   * Returns the variables that the templates of a page see, such as {@code site} and {@code page}.
   * The values are those of {@link LiquidFilter#apply}, and are worked out as they are asked for.
   */
  Map<String, @Nullable Object> variables(Resource page);

  /**
   * Sets a key of a page, or of {@code site} if {@code page} is null, for all templates that render
   * from now on. Only an extension that needs order ({@code needsOrder}) can tell which those are.
   * Before pages render, use {@link Resource#withProperty}.
   *
   * @param value see {@link LiquidFilter#apply}; null takes back an earlier call
   * @hidden only a bridge to another language needs this
   */
  default void set(@Nullable Resource page, String key, @Nullable Object value) {
    throw new UnsupportedOperationException("only the site of a real build can do this");
  }

  /**
   * Returns whether the site's templates can call a Liquid filter of this name.
   *
   * @hidden only a bridge to another language needs this
   */
  default boolean hasFilter(String name) {
    return false;
  }

  /** Renders a Liquid template with the variables of a page, and with {@code more} over them. */
  String render(String liquid, Resource page, Map<String, ?> more);

  /**
   * Returns the value of a Liquid expression, such as {@code title | slugify}, with the variables
   * of a page and {@code more} over them. So any of the site's filters can be called.
   */
  @Nullable Object evaluate(String expression, Resource page, Map<String, ?> more);

  /** Wraps {@code content} in a layout, and in the layouts that wrap that one. */
  String renderLayout(String name, String content, Resource page);

  /** Renders a Liquid component or include as the {@code render} tag does. */
  String renderComponent(String name, Map<String, ?> arguments, Resource page);

  /** Returns every file of the built site, relative to the destination with "/" between names. */
  List<String> outputs();

  /**
   * Returns the final bytes of one of the {@link #outputs()}, which are made anew on each call.
   *
   * @throws DiagnosticException if the output is broken, or needs its own bytes
   */
  Optional<byte[]> output(String path);
}
