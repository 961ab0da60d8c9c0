package dev.frontis.plugins.docs;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The rules of Frontis's own snippets, which are looked for in many places and must be there.
 *
 * @param folders those of the setting {@code markdown.snippet_paths}
 */
record NearbySnippets(List<String> folders, Resource page, Context context, boolean inCode)
    implements SnippetRules {
  @Override
  public Optional<SiteFile> find(String path) {
    DiagnosticException refusal = null;
    SiteFile itself = null;
    for (String folder : places()) {
      try {
        Optional<SiteFile> file = context.read(Names.join(folder, path));
        if (file.isPresent() && !file.get().path().equals(page.path())) {
          return file;
        }
        itself = file.orElse(itself);
      } catch (DiagnosticException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (itself == null && refusal != null) {
      throw refusal;
    }
    return Optional.ofNullable(itself);
  }

  /** The folders of the setting, the source, those above it in the project, and the page's own. */
  private Set<String> places() {
    Set<String> places = new LinkedHashSet<>(folders);
    places.add("");
    int depth = 0;
    for (Path above = context.source().getParent();
        above != null && above.startsWith(context.project());
        above = above.getParent()) {
      places.add("..".concat("/..".repeat(depth++)));
    }
    places.add(Names.folder(page.path()));
    return places;
  }

  @Override
  public String whereToLook() {
    return "write its path from the project's folder, or from this page's";
  }

  @Override
  public String text(SiteFile file) {
    return file.text();
  }

  @Override
  public boolean outdentsParts() {
    return inCode;
  }

  @Override
  public boolean isReadAgain() {
    return !inCode;
  }

  @Override
  public void skip(DiagnosticException problem, boolean inItself) {
    throw problem;
  }
}
