package dev.frontis.api.site;

import java.util.Optional;

/**
 * Holds sources back, as Frontis itself holds back a draft. A source that is held back is in no
 * list of pages or files, and no page, copy or {@link Asset} that is made from it is published.
 * Other plugins learn of it through {@link Context#mayPublish}.
 *
 * <p>Each method returns its reason in a few words, such as "it is a template", which the build
 * prints after the name of the file. The first objection decides. Rules are asked on many threads,
 * and the same input must give the same answer. Their context can read files, but has no pages.
 */
public interface PublishRule extends SiteExtension {
  /**
   * Objects to a file by its path, before it is opened.
   *
   * @param path as {@link Context#read} takes it
   */
  default Optional<String> againstPath(String path, Context context) {
    return Optional.empty();
  }

  /**
   * Objects to a page as the {@link ReadHook}s left it. The files in a post's own folder are held
   * back with it.
   */
  default Optional<String> againstPage(Resource page, Context context) {
    return Optional.empty();
  }

  /**
   * Objects only to publishing a file as it is, as for a photo that tells where it was taken. It
   * stays among the static files with no output, and assets may be made from it.
   *
   * @param path as {@link Context#read} takes it
   * @see Context#mayCopy
   */
  default Optional<String> againstCopy(String path, Context context) {
    return Optional.empty();
  }
}
