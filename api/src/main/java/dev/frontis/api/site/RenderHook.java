package dev.frontis.api.site;

/**
 * Sees each page as it is rendered. Hooks are called in their {@link #order()}, each with the
 * result of the one before. Pages render on many threads and in no fixed order, and a page may be
 * rendered more than once, so the same input must give the same result.
 *
 * <p>To read or change HTML, write an {@link HtmlHook} instead: it sees no file of another kind,
 * and shares one scan of the page, which must be made anew after a hook of this kind changes the
 * text.
 */
public interface RenderHook extends SiteExtension {
  /**
   * Returns the text to give to the template engine. Keep its lines where they are, since problems
   * are placed by them.
   *
   * @param source the body of {@code resource} or its excerpt, as it was written
   */
  default String beforeRender(String source, Resource resource, Context context) {
    return source;
  }

  /**
   * Returns the text to give to the {@link Converter}, if the resource has one.
   *
   * @param text the body of {@code resource} or its excerpt, after the template engine
   */
  default String beforeConvert(String text, Resource resource, Context context) {
    return text;
  }

  /**
   * Returns the text to put into the layouts, which is also what feeds and other pages show.
   *
   * @param content the body of {@code resource} or its excerpt, after its {@link Converter}
   */
  default String afterConvert(String content, Resource resource, Context context) {
    return content;
  }

  /**
   * Returns the text to write.
   *
   * @param output the page after its layouts, which may be a feed, a style sheet or any other text
   */
  default String afterRender(String output, Resource resource, Context context) {
    return output;
  }
}
