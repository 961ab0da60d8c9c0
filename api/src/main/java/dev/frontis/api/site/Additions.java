package dev.frontis.api.site;

import dev.frontis.api.html.Html;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SitePlugin} adds to one build.
 *
 * <p><b>Names.</b> A name is made of letters, digits, "_" and "-". A plugin may use it once for
 * each kind of thing: its filters are one kind, and its tags and blocks another. Any other name
 * throws {@link IllegalArgumentException}. A filter, a tag, a generator of pages or a change to
 * HTML takes the place of a built-in of the same kind and name, and finds the config's map under
 * its name in {@link Context#settings()}.
 *
 * <p><b>Values.</b> A filter, data or a collection may return all that {@link LiquidFilter#apply}
 * may, such as text, numbers, resources and records, and lists and maps of them.
 *
 * <p><b>Order and threads.</b> Lambdas of one kind are called in the order in which they were
 * added, in {@link Phase#NORMAL}. Filters, tags and changes to HTML run on many threads, and maybe
 * more than once for a page, so the same input must give the same result. The others run once for
 * each build.
 *
 * <p><b>Failure.</b> What a lambda throws fails the build, and is reported with its name and its
 * line. A method that is called after {@link SitePlugin#register} has returned throws {@link
 * IllegalStateException}.
 */
public final class Additions {
  /** A filter that takes any value and any arguments. */
  @FunctionalInterface
  public interface ValueFilter {
    /** Returns the filtered value, as {@link LiquidFilter#apply} does. */
    @Nullable Object apply(
        @Nullable Object input, List<@Nullable Object> arguments, Context context);
  }

  private final List<SiteExtension> added = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private boolean finished;

  Additions() {}

  /**
   * Adds a filter of text: <code>{{ page.title | name }}</code>. It gets "" for nil, the text of a
   * number or a boolean, and a date in ISO 8601. A list, a map, a page or an argument is an error
   * in the template.
   */
  public void filter(String name, Function<String, ? extends @Nullable Object> filter) {
    Objects.requireNonNull(filter);
    filter(
        name,
        (input, arguments, context) -> {
          FilterInputs.expect(name, 0, arguments);
          return filter.apply(FilterInputs.text(name, input));
        });
  }

  /**
   * Adds a filter of text with exactly one argument: <code>{{ page.title | name: "em" }}</code>.
   * Both arrive as {@linkplain #filter(String, Function) text}.
   */
  public void filter(String name, BiFunction<String, String, ? extends @Nullable Object> filter) {
    Objects.requireNonNull(filter);
    filter(
        name,
        (input, arguments, context) -> {
          FilterInputs.expect(name, 1, arguments);
          return filter.apply(
              FilterInputs.text(name, input), FilterInputs.text(name, arguments.get(0)));
        });
  }

  /** Adds a filter that gets its input and its arguments as they are, and the context. */
  public void filter(String name, ValueFilter filter) {
    add("filter", name, filter, new Added.Filter(name, filter));
  }

  /**
   * Adds a filter of a page, such as <code>{{ post | name }}</code>, which gets that page's
   * resource. Nil gives nil, and the lambda is not called. Any other input, or an argument, is an
   * error in the template.
   */
  public void pageFilter(
      String name, BiFunction<Resource, Context, ? extends @Nullable Object> filter) {
    Objects.requireNonNull(filter);
    filter(
        name,
        (input, arguments, context) -> {
          FilterInputs.expect(name, 0, arguments);
          return input == null ? null : filter.apply(FilterInputs.page(name, input), context);
        });
  }

  /**
   * Adds a tag with no body, which others call a shortcode: <code>{% name markup %}</code>. What it
   * returns is written as it is, so escape users' text. It must not return null.
   */
  public void tag(String name, BiFunction<LiquidTag.Call, Context, String> tag) {
    add("tag", name, tag, new Added.Tag(name, false, tag));
  }

  /** Adds a {@linkplain #tag tag} with a body, which ends at <code>{% endname %}</code>. */
  public void block(String name, BiFunction<LiquidTag.Call, Context, String> tag) {
    add("tag", name, tag, new Added.Tag(name, true, tag));
  }

  /**
   * Adds {@code site.data.NAME}, which is merged over a data file of that name. It is computed
   * after the data files are read and before any page is, so pages can be generated from it, but
   * the site has no resources yet. For a value that is made of them, add a {@link #collection}.
   */
  public void data(String name, Function<Context, ? extends @Nullable Object> value) {
    add("data", name, value, new Added.Data(name, value));
  }

  /**
   * Adds {@code site.NAME}, over a setting of that name. It is usually a list of pages, but may be
   * any value, such as a map of lists. It is computed after all pages are generated and before any
   * is rendered. Its pages stay in their own collections, and keep their URLs.
   *
   * @param select gets the site's {@linkplain Resource#isListed() listed} {@linkplain Site#isHtml
   *     web pages}, each collection in its order, in a list of its own that it may change
   */
  public void collection(
      String name, BiFunction<List<Resource>, Context, ? extends @Nullable Object> select) {
    add("collection", name, select, new Added.Collection(name, select));
  }

  /**
   * Adds pages that have no source file, as a {@link PageGenerator} does.
   *
   * @param generate gets all resources so far, and returns the new ones; see {@link Resource#of}
   */
  public void pages(String name, BiFunction<List<Resource>, Context, List<Resource>> generate) {
    add("generator of pages", name, generate, new Added.Pages(name, generate));
  }

  /**
   * Adds a change to the {@link Html} of each finished web page.
   *
   * @param change of a hook that is not a lambda, its {@link HtmlHook#parts()} count too
   */
  public void html(String name, HtmlHook change) {
    add("change to HTML", name, change, new Added.HtmlChange(name, change));
  }

  private void add(String kind, String name, Object lambda, SiteExtension extension) {
    Objects.requireNonNull(lambda);
    if (finished) {
      throw new IllegalStateException("add the " + kind + " \"" + name + "\" in register itself");
    }
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "no " + kind + " can be called \"" + name + "\": use letters, digits, _ and -");
    }
    if (!taken.add(kind + ' ' + name)) {
      throw new IllegalArgumentException("the " + kind + " \"" + name + "\" is added twice");
    }
    added.add(extension);
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '-') {
        return false;
      }
    }
    return !name.isEmpty();
  }

  List<SiteExtension> finish() {
    finished = true;
    return List.copyOf(added);
  }
}
