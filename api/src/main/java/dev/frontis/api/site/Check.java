package dev.frontis.api.site;

/**
 * Adds to what {@code frontis check} finds. Checks run once, in their {@link #order()} on one
 * thread, after every page has been rendered. A build and a preview do not call them.
 */
public interface Check extends SiteExtension {
  /** Looks at {@link Context#site()}, and {@linkplain Context#report reports} what is wrong. */
  void check(Context context);
}
