package dev.frontis.api.site;

import dev.frontis.api.FrontMatter;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A page, a post or a member of any other collection, before it is rendered. Immutable. */
public final class Resource {
  private final String path;
  private final String collection;
  private final String url;
  private final FrontMatter data;
  private final String content;
  private final int contentLine;
  private final @Nullable OffsetDateTime date;
  private final Map<String, Object> variables;
  private final Map<String, Object> properties;
  private final boolean output;
  private final boolean listed;
  private final String feature;
  private final String locale;
  private final String translationKey;

  private Resource(Draft draft) {
    path = Objects.requireNonNull(draft.path);
    collection = Objects.requireNonNull(draft.collection);
    url = Objects.requireNonNull(draft.url);
    data = Objects.requireNonNull(draft.data);
    content = Objects.requireNonNull(draft.content);
    contentLine = draft.contentLine;
    date = draft.date;
    variables = draft.variables;
    properties = draft.properties;
    output = draft.output;
    listed = draft.listed;
    feature = draft.feature;
    locale = draft.locale;
    translationKey = draft.translationKey;
  }

  /**
   * Returns a member of the collection "pages" with no data and no content.
   *
   * @param path see {@link #path()}; there need be no such file
   * @param url see {@link #url()}
   */
  public static Resource of(String path, String url) {
    return new Resource(new Draft(path, url));
  }

  /**
   * Returns the source file, relative to the source folder and with "/" between names. Its
   * extension chooses the {@link Converter}.
   *
   * <p>A page that is generated from another may have a path such as {@code a.md#redirect.html}.
   * Messages then name its source, and a Jekyll site's templates see only what follows the "#".
   */
  public String path() {
    return path;
  }

  public String collection() {
    return collection;
  }

  /**
   * Returns the URL from the site's root, percent-encoded and without the base path. One that ends
   * in "/" is written as {@code index.html} in that folder.
   */
  public String url() {
    return url;
  }

  /** Returns the front matter, over the site's defaults. */
  public FrontMatter data() {
    return data;
  }

  /** Returns the body, which is a Liquid template unless {@code render_with_liquid} is false. */
  public String content() {
    return content;
  }

  /** Returns the line of the source file on which the body starts, from 1. */
  public int contentLine() {
    return contentLine;
  }

  /** Returns the date in the front matter or the file's name, or null. */
  public @Nullable OffsetDateTime date() {
    return date;
  }

  /** Returns the variables, such as {@code paginator}, that only this page and its layouts see. */
  public Map<String, Object> variables() {
    return variables;
  }

  /** Returns the values that templates see as keys of this page, over its data and all else. */
  public Map<String, Object> properties() {
    return properties;
  }

  /** Returns whether a file is written for this resource. */
  public boolean hasOutput() {
    return output;
  }

  /** Returns this resource under another path. Its URL stays as it is. */
  public Resource withPath(String path) {
    Draft draft = draft();
    draft.path = path;
    return new Resource(draft);
  }

  /** Returns whether templates find this resource in lists such as {@code site.pages}. */
  public boolean isListed() {
    return listed;
  }

  /**
   * Returns the one of {@link Context#features()} that generated this page, or "". A Jekyll site's
   * {@code site.pages} lists generated pages in the order of their features, after those with none.
   */
  public String feature() {
    return feature;
  }

  /**
   * Returns the language of this resource, such as "pt-BR", in a site that has several; else "".
   * Pagination, neighbours, links, navigation and feeds stay within one locale.
   */
  public String locale() {
    return locale;
  }

  /**
   * Returns what this resource shares with its translations, or "" if it has no {@link #locale()}.
   * It is a source path such as {@code tea.md}, and a link to that path leads to the translation in
   * the linking page's locale. Pages that are made from one source add "#" and what tells them
   * apart.
   */
  public String translationKey() {
    return translationKey;
  }

  /** Returns this resource in a locale. Its URL and its data stay as they are. */
  public Resource withLocale(String locale, String translationKey) {
    Draft draft = draft();
    draft.locale = locale;
    draft.translationKey = translationKey;
    return new Resource(draft);
  }

  public Resource withListed(boolean listed) {
    Draft draft = draft();
    draft.listed = listed;
    return new Resource(draft);
  }

  public Resource withFeature(String feature) {
    Draft draft = draft();
    draft.feature = feature;
    return new Resource(draft);
  }

  public Resource withCollection(String collection) {
    Draft draft = draft();
    draft.collection = collection;
    return new Resource(draft);
  }

  public Resource withUrl(String url) {
    Draft draft = draft();
    draft.url = url;
    return new Resource(draft);
  }

  /** Returns this resource with other data. Its URL and date stay as they are. */
  public Resource withData(FrontMatter data) {
    Draft draft = draft();
    draft.data = data;
    return new Resource(draft);
  }

  /**
   * Returns this resource with another body. Pass users' text in {@link #withData data} or {@link
   * #withVariable variables} instead, where it cannot be taken for Liquid.
   */
  public Resource withContent(String content) {
    return withContent(content, contentLine);
  }

  /** Returns this resource with another body, which starts on the given line of its file. */
  public Resource withContent(String content, int line) {
    Draft draft = draft();
    draft.content = content;
    draft.contentLine = line;
    return new Resource(draft);
  }

  public Resource withDate(@Nullable OffsetDateTime date) {
    Draft draft = draft();
    draft.date = date;
    return new Resource(draft);
  }

  /**
   * Returns this resource with one more variable.
   *
   * @param value what front matter can hold, or a resource or a record, or lists and maps of these
   */
  public Resource withVariable(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(variables);
    more.put(name, value);
    Draft draft = draft();
    draft.variables = Collections.unmodifiableMap(more);
    return new Resource(draft);
  }

  /**
   * Returns this resource with one more key, such as the {@code posts} of {@code page.posts}.
   * Unlike data, it can refer to other pages.
   *
   * @param value see {@link #withVariable}
   */
  public Resource withProperty(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(properties);
    more.put(name, value);
    Draft draft = draft();
    draft.properties = Collections.unmodifiableMap(more);
    return new Resource(draft);
  }

  public Resource withOutput(boolean output) {
    Draft draft = draft();
    draft.output = output;
    return new Resource(draft);
  }

  @Override
  public String toString() {
    return path + " at " + url;
  }

  private Draft draft() {
    Draft draft = new Draft(path, url);
    draft.collection = collection;
    draft.data = data;
    draft.content = content;
    draft.contentLine = contentLine;
    draft.date = date;
    draft.variables = variables;
    draft.properties = properties;
    draft.output = output;
    draft.listed = listed;
    draft.feature = feature;
    draft.locale = locale;
    draft.translationKey = translationKey;
    return draft;
  }

  private static final class Draft {
    String path;
    String url;
    String collection = "pages";
    FrontMatter data = FrontMatter.empty();
    String content = "";
    int contentLine = 1;
    @Nullable OffsetDateTime date;
    Map<String, Object> variables = Map.of();
    Map<String, Object> properties = Map.of();
    boolean output = true;
    boolean listed = true;
    String feature = "";
    String locale = "";
    String translationKey = "";

    Draft(String path, String url) {
      this.path = path;
      this.url = url;
    }
  }
}
