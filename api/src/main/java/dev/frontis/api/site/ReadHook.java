package dev.frontis.api.site;

/** Sees each resource that was read, before any {@link PageGenerator}. */
public interface ReadHook extends SiteExtension {
  /**
   * Returns the text to take for a page's body, before its title, its URL or anything else is made
   * from it. Keep its lines where they are, since problems are placed by them.
   *
   * @param source has only the file's path, its own front matter and its body
   */
  default String beforeRead(Resource source, Context context) {
    return source.content();
  }

  /** Returns the resource, or one to take its place. */
  Resource afterRead(Resource resource, Context context);
}
