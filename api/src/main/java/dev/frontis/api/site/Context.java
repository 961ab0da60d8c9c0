package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.html.Html;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What an extension may know of the build that calls it. Thread-safe. Frontis implements this, and
 * may add methods.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag "hidden".
public interface Context {
  /** Returns the map under the extension's name in the site's config, or an empty one. */
  FrontMatter settings();

  /**
   * Returns the site's whole config. {@code url} and {@code base_path} are always there, as text
   * with no slash at the end.
   */
  FrontMatter config();

  /**
   * Returns whether the site sets its {@code url}. A preview that serves other machines empties it
   * in {@link #config()}, so that links work under any host name.
   */
  default boolean hasUrl() {
    return !config().getString("url").orElse("").isEmpty();
  }

  /**
   * Returns the path under which the site is served, to put before a URL that starts with a slash:
   * "/blog", or "" for a site at the root of its host.
   */
  default String basePath() {
    return config().getString("base_path").orElse("");
  }

  /** Returns the site's data files, as templates see them in {@code site.data}. */
  FrontMatter data();

  /** Returns the environment, such as "development" or "production". */
  String environment();

  /** Returns the folder to which {@link Resource#path()} is relative. */
  Path source();

  /** Returns the real path of the site's own folder, which holds its config. */
  default Path siteFolder() {
    return source();
  }

  /**
   * Reports a problem and goes on. An error fails the build once all of its problems are found. A
   * problem that names no file is placed in the file in hand, if there is one.
   */
  void report(Diagnostic diagnostic);

  /** Returns a problem placed at the line of the config that sets a dotted key, if one does. */
  default Diagnostic atSetting(String key, Diagnostic problem) {
    return problem;
  }

  /**
   * Returns the optional features that the site's config or gems ask for, such as "search". A
   * Jekyll site's gems are here by name, in the order in which Jekyll would load them. To ask about
   * one feature, use {@link #hasFeature}.
   */
  default Set<String> features() {
    return Set.of();
  }

  /**
   * Returns whether a feature is in effect. Besides the {@link #features()} that the site asks for,
   * this knows those that its conventions imply, such as "sass-source-maps". A gem that no plugin
   * supplies is not in effect. Ask this, and never which kind of site it is.
   */
  default boolean hasFeature(String name) {
    return features().contains(name);
  }

  /**
   * Returns the page that is being rendered, to a {@link LiquidTag} or a {@link LiquidFilter}, and
   * to a {@link Highlighter} that the {@code highlight} tag asks.
   */
  default Optional<Resource> page() {
    return Optional.empty();
  }

  /**
   * Returns whether the site is not trusted, so that it must not see the machine or run programs on
   * it.
   */
  default boolean isSafe() {
    return false;
  }

  /**
   * Returns whether a preview or a watch has seen files change since this build began, or is
   * closing. The next build waits for this one, so work that may take long should ask from time to
   * time, and throw {@link DiagnosticException} if so.
   */
  default boolean isOutdated() {
    return false;
  }

  /** Returns the site as far as the build has come. */
  default Site site() {
    throw outsideBuild();
  }

  /**
   * Returns the real path of the project's folder: the git checkout, or else the Maven or Gradle
   * project, that holds the site. With neither, or in a safe build, it is the site's own folder.
   */
  default Path project() {
    return source();
  }

  /**
   * Finds a file of the site, or else of its theme. The preview builds again when the file changes,
   * comes or goes. It need not be a file that is published.
   *
   * @param path relative to {@link #source()}, with "/" between names; it may climb with ".."
   * @throws DiagnosticException if the path, or a link on it, leads out of the {@link #project()}
   */
  default Optional<SiteFile> read(String path) {
    throw outsideBuild();
  }

  /** Returns the folder into which a build writes. Leave the writing to Frontis. */
  default Path destination() {
    throw outsideBuild();
  }

  /**
   * Finds a file that lies with the site's config, such as one that a setting names or that another
   * tool leaves there. The preview watches it as it does those that {@link #read} finds.
   *
   * @param path relative to {@link #siteFolder()}, with "/" between names
   * @throws DiagnosticException if the path, or a link on it, leads out of that folder
   */
  default Optional<SiteFile> readFromSiteFolder(String path) {
    throw outsideBuild();
  }

  /** Finds a file of the theme, even if the site has one of its own at that path. */
  default Optional<SiteFile> readFromTheme(String path) {
    return read(path).filter(SiteFile::inTheme);
  }

  /**
   * Returns the files at any depth under a folder of the source and of the theme, by path. Where
   * both have a path, the site's file is given.
   */
  default List<SiteFile> list(String folder) {
    throw outsideBuild();
  }

  /**
   * Returns the Ruby gems that {@code frontis install} got for the site: the folder into which each
   * is unpacked, by name. Other sites share these folders, so write nothing in them.
   *
   * @throws DiagnosticException if {@code frontis.lock} names a gem that this machine lacks
   * @hidden only a bridge to another language needs this
   */
  default Map<String, Path> gems() {
    return Map.of();
  }

  /** Returns the site's loaders, which read front matter and data files as the build does. */
  default LoaderRegistry loaders() {
    throw outsideBuild();
  }

  /**
   * Returns what {@code work} gives, from an earlier build if that had the same inputs. Each
   * extension has a cache of its own, which does not outlast a change of its JAR. Nothing is kept
   * if {@code work} throws. Problems that {@code work} reports are not kept either.
   *
   * @param inputs all on which the result depends: arrays of bytes, and values whose {@code
   *     toString} says all that matters of them
   */
  default byte[] cache(List<?> inputs, Supplier<byte[]> work) {
    return work.get();
  }

  /**
   * Returns whether anything made from a source file may be published. It may not if the file is
   * held back: a draft, a post of the future, an unpublished page, a file in the folder of such a
   * post, one that the config excludes or that git ignores in a bare folder, or one to which a
   * {@link PublishRule} objects. Ask before showing a file that a page only links to. What an
   * author quotes by name, as with an include, needs no asking.
   *
   * <p>The answer is final once the {@link ReadHook}s have run.
   *
   * @param path as {@link #read} takes it
   * @throws IllegalStateException if pages are not being read yet
   */
  default boolean mayPublish(String path) {
    return true;
  }

  /**
   * Returns whether a source file {@linkplain #mayPublish may be published} even as it is, which
   * {@link PublishRule#againstCopy} can forbid.
   */
  default boolean mayCopy(String path) {
    return mayPublish(path);
  }

  /**
   * Adds a file to the site because the page or asset in hand needs it, such as a script or a
   * smaller copy of an image. Call it each time that the page is rendered. One URL must always
   * stand for the same bytes within a build. A file that the site already has at that URL wins.
   *
   * @throws IllegalStateException if pages are not being rendered yet
   */
  default void publish(Asset asset) {
    throw outsideBuild();
  }

  /**
   * Returns a text as {@link Html#of} does. If it is the very string that a page has as its
   * content, it shares the one scan of that content with the {@link HtmlHook}s and all who ask
   * here.
   */
  default Html html(String text) {
    return Html.of(text);
  }

  /** The defaults keep a stand-in that a plugin's tests wrote for an earlier release compiling. */
  private static UnsupportedOperationException outsideBuild() {
    return new UnsupportedOperationException("only the context of a real build can do this");
  }
}
