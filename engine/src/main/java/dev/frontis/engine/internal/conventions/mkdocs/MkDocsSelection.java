package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.conventions.common.CommonSelection;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Objections;

/** Chooses files as MkDocs does. An underscore means nothing, and there are no collections. */
final class MkDocsSelection extends CommonSelection {
  private final GitIgnore excluded;

  MkDocsSelection(Settings settings) {
    super(settings);
    String hidden = ".*\n/templates/\n" + settings.config().text("mkdocs.exclude_docs");
    String drafts = settings.config().text("mkdocs.draft_docs");
    excluded = new GitIgnore(Objections.showsDrafts(settings) ? hidden : hidden + "\n" + drafts);
  }

  @Override
  public boolean accept(String path, boolean folder) {
    boolean ignored = Boolean.TRUE.equals(excluded.ignores(path, folder));
    return !ignored && !isExcluded(path, folder) && !isHiddenReadme(path);
  }

  @Override
  protected boolean isHeldBack(String path) {
    for (String part = path; !part.isEmpty(); part = Names.folder(part)) {
      if (Boolean.TRUE.equals(excluded.ignores(part, !part.equals(path)))) {
        return true;
      }
    }
    return super.isHeldBack(path);
  }

  private boolean isHiddenReadme(String path) {
    String index = Names.join(Names.folder(path), "index.md");
    boolean readme = Names.file(path).equals("README.md");
    return readme && settings.source().find(index) != null && !isHeldBack(index);
  }

  /** With no posts, there is nothing for the theme's tag pages to list. */
  @Override
  protected boolean takesFromTheme(String path, boolean folder) {
    return !path.equals("tags") && super.takesFromTheme(path, folder);
  }

  @Override
  public Place place(String path) {
    return Place.LOOSE;
  }

  @Override
  protected boolean isDefaults(String name) {
    return false;
  }
}
