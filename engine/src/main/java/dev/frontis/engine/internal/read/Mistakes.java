package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;

/** Warns of the mistakes that only show once the whole site has been read. */
record Mistakes(Settings settings, SourceReader reader, Problems problems) {
  void report(Site site, List<PageReader.Read> reads) {
    NearMisses misses = new NearMisses(settings);
    List<Resource> all = new ArrayList<>(site.resources());
    for (PageReader.Read read : reads) {
      Page page = read.found().page();
      if (page != null && !site.themeFiles().containsKey(read.found().file().path())) {
        misses.look(page);
      }
      if (read.resource() != null && !read.objection().isEmpty()) {
        all.add(read.resource());
      }
    }
    misses.report(site, new TemplateTexts(settings), problems);
    new Unmatched(settings, all, problems).report();
    PrivateKeys.report(site, settings, reader, problems);
    // The theme that a bare folder is given has pages of its own, which would hide this.
    if (BareFolder.is(settings) && settings.config().get("theme") == null && isEmpty(site)) {
      boolean files = reads.size() > site.themeFiles().size();
      problems.add(
          Diagnostic.warning("there are no pages" + (files ? "" : " or files") + " here")
              .in(settings.places().shownSource())
              .withHint("name the folder of a site, or make one with \"frontis new DIR\""));
    }
  }

  private static boolean isEmpty(Site site) {
    for (Resource resource : site.resources()) {
      if (!site.themeFiles().containsKey(resource.path())) {
        return false;
      }
    }
    return site.files().stream().noneMatch(file -> Names.isHtml(file.url()));
  }
}
