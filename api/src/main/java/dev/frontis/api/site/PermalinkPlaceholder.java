package dev.frontis.api.site;

/** What {@code :name} stands for in a permalink. */
public interface PermalinkPlaceholder extends SiteExtension {
  /**
   * Returns the text, which Frontis percent-encodes. It may hold slashes, or be empty.
   *
   * @param resource a resource whose URL is not yet known
   */
  String value(Resource resource, Context context);
}
