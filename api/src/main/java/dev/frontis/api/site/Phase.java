package dev.frontis.api.site;

/**
 * Names for what {@link SiteExtension#order()} returns, from the earliest to the latest.
 *
 * <p>A plugin in a phase runs before the built-in extensions of that phase, so {@code Phase.FEEDS}
 * is the last moment to add a page to the feeds. Add a small number to run after them: {@code
 * Phase.PAGINATION + 1} sees the pages that pagination made. The values never change.
 *
 * <p>The phases from {@link #DATA_PAGES} to {@link #SITEMAP} are named after the built-in {@link
 * PageGenerator}s that run in them. The others suit every kind of extension.
 */
public final class Phase {
  /** For work whose result every other extension should see, such as completing front matter. */
  public static final int FIRST = -1000;

  /** For preparing what ordinary extensions use, such as titles and links. */
  public static final int EARLY = -10;

  /** The default. Pages that are added here are paginated and listed as any others are. */
  public static final int NORMAL = 0;

  /** For building on what ordinary extensions left, before pages are multiplied or listed. */
  public static final int FOLLOW_UP = 100;

  /** Pages are made from data files, and then for tags and categories. */
  public static final int DATA_PAGES = 200;

  /** Lists are split into pages. */
  public static final int PAGINATION = 220;

  /** Pages are added that lead from old addresses to new ones. */
  public static final int REDIRECTS = 300;

  /** Pages get their place in the site's navigation. */
  public static final int NAVIGATION = 400;

  /** Feeds are added. */
  public static final int FEEDS = 500;

  /** The search index is added. */
  public static final int SEARCH = 600;

  /** The sitemap is added. */
  public static final int SITEMAP = 700;

  /** For work that needs every page, or the result of the other hooks. */
  public static final int LATE = 1000;

  /** For finishing what nothing else should see or change, as minifying does. */
  public static final int LAST = 10_000;

  private Phase() {}
}
