package dev.frontis.api.site;

import java.util.List;

/**
 * The short form of a plugin: one class that adds filters, tags, data, collections, pages and
 * changes to HTML as lambdas.
 *
 * <pre>{@code
 * public class Garden implements SitePlugin {
 *   public void register(Additions add) {
 *     add.filter("shout", text -> text.toUpperCase() + "!");
 *     add.data("gardener", context -> "Ada");
 *   }
 * }
 * }</pre>
 *
 * <p>Each lambda becomes an ordinary extension that this provider yields. The class may implement
 * other extension points too.
 */
public interface SitePlugin extends ExtensionProvider {
  /**
   * Adds the plugin's lambdas. It is called anew for each build, before any file but the config is
   * read. So a local variable that the lambdas share lasts for one build, while a field lasts for
   * all the builds of a preview.
   */
  void register(Additions add);

  /** Returns the name of the class, which no built-in provider has. */
  @Override
  default String name() {
    return getClass().getName();
  }

  /** Returns an extension for each thing that {@link #register} adds, in that order. */
  @Override
  default List<SiteExtension> extensions(Context context) {
    Additions additions = new Additions();
    register(additions);
    return additions.finish();
  }
}
