package dev.frontis.engine.internal.model;

import dev.frontis.api.text.Names;

/**
 * Where a file stands in the site.
 *
 * @param folder the folder of its collection, such as "blog/_posts"; "" for a file in none
 */
public record Place(String collection, String folder) {
  /** The place of a file that lies in no collection's folder. */
  public static final Place LOOSE = new Place(Collection.PAGES, "");

  public boolean isDraft() {
    return Names.file(folder).equals("_drafts");
  }
}
