package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;

/**
 * A site with layouts of its own does not read the syntaxes of docs unless it asks for them. If it
 * lies in a vault, its author is told of each note that shows what Obsidian hides.
 */
record UnreadVault(Vault vault) implements ReadHook {
  @Override
  public String name() {
    return "obsidian";
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    if (!vault.holds(page.path()) || !context.site().isMarkdown(page.path())) {
      return page;
    }
    boolean unpublished = !Loose.flag(page.data().get("publish"), true);
    if (unpublished || !Comments.in(page.content()).hidden().isEmpty()) {
      String ignored =
          unpublished ? "\"publish: false\" has no effect" : "this note's %%comments%% are shown";
      context.report(
          Diagnostic.warning(ignored + ", since the site does not read Obsidian's syntax")
              .withHint(
                  "set \"markdown: {docs: true}\" in the config to read it, or false to keep it so"));
    }
    return page;
  }
}
