package dev.frontis.plugins.docs;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Names;
import java.util.List;

/**
 * The Obsidian vaults that a site's source has to do with.
 *
 * @param roots the folders that hold a {@code .obsidian}, from the source folder: "" for the source
 *     itself, ".." and so on for one around it, or the name of one in it
 */
record Vault(List<String> roots) {
  /** Returns whether a source file lies in a vault. */
  boolean holds(String path) {
    for (String root : roots) {
      if (root.startsWith("..") || Names.isWithin(path, root)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the extensions that read a vault. They come before those of other Markdown. */
  List<SiteExtension> extensions(boolean bare) {
    Notes notes = new Notes(this);
    Embeds embeds = new Embeds(notes);
    return List.of(
        new PrivateNotes(this, bare),
        new NoteProperties(this, notes, bare),
        new Comments.Late(this),
        new Callouts(),
        new BlockIds.AfterText(),
        new BlockIds.Alone(),
        new NoteLinks(notes, embeds),
        new NoteLinks.EmbedAlone(notes, embeds),
        new NoteAddresses(notes, embeds),
        embeds);
  }

  /**
   * Returns only what finds notes by their names, for a site that takes nothing else of a vault.
   */
  List<SiteExtension> links() {
    Notes notes = new Notes(this);
    Embeds embeds = new Embeds(notes);
    return List.of(
        new NoteLinks(notes, embeds),
        new NoteLinks.EmbedAlone(notes, embeds),
        new NoteAddresses(notes, embeds),
        embeds);
  }
}
