package dev.frontis.plugins.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds back the posts that one of Material's blog plugins takes for drafts.
 *
 * @param name that of the plugin, such as "blog #2" for a project's second blog
 * @param blog its settings
 * @param metaFile the name of the files that give a folder its front matter, or "" if none do
 */
record BlogDrafts(String name, Map<String, Object> blog, String metaFile) implements PublishRule {
  /** Returns the rule for an entry under {@code plugins}, or null if it holds nothing back. */
  static @Nullable BlogDrafts of(String name, Context context) {
    Map<String, Object> plugins = Loose.map(context.config().get("mkdocs.plugins"));
    Map<String, Object> blog = Loose.map(plugins.get(name));
    Map<String, Object> meta = Loose.map(plugins.get("meta"));
    if (!(name.equals("blog") || name.startsWith("blog #"))
        || !Loose.flag(blog.get("enabled"), true)
        || Loose.flag(blog.get("draft"), false)
        || Loose.flag(context.config().get("show_drafts"), false)) {
      return null;
    }
    boolean inherits = plugins.containsKey("meta") && Loose.flag(meta.get("enabled"), true);
    return new BlogDrafts(
        name, blog, inherits ? Loose.text(meta.get("meta_file"), ".meta.yml") : "");
  }

  @Override
  public Optional<String> againstPage(Resource page, Context context) {
    String posts =
        Loose.text(blog.get("post_dir"), "{blog}/posts")
            .replace("{blog}", Loose.text(blog.get("blog_dir"), "blog"));
    // Material compares the start of the path, so "posts-old" holds posts too.
    boolean post =
        page.path().startsWith(Names.normalize(posts)) && context.site().isMarkdown(page.path());
    SiteFile file = post ? context.read(page.path()).orElse(null) : null;
    if (file == null) {
      return Optional.empty();
    }
    // The page has only the keys that MkDocs itself gives a meaning.
    FrontMatter own = context.loaders().read(file.shown(), file.text()).frontMatter();
    FrontMatter data = inherited(Names.folder(page.path()), context).deepMerge(own);
    Object draft = data.get("draft");
    if (draft != null) {
      if (Loose.flag(draft, true) != Loose.flag(draft, false)) {
        throw new DiagnosticException(
            Diagnostic.error("\"draft\" must be true or false, not " + Loose.describe(draft))
                .in(file.shown())
                .at(own, "draft")
                .withHint("write true or false"));
      }
      return Optional.of("a draft (--drafts builds it)").filter(it -> Loose.flag(draft, true));
    }
    OffsetDateTime date =
        Dates.of(Loose.first(data.get("date.created"), data.get("date")), ZoneOffset.UTC);
    boolean waits =
        Loose.flag(blog.get("draft_if_future_date"), false)
            && !Loose.flag(context.config().get("future"), false);
    return waits && date != null && date.isAfter(context.site().time())
        ? Optional.of("dated " + date.toLocalDate() + ", in the future (--future builds it)")
        : Optional.empty();
  }

  private FrontMatter inherited(String folder, Context context) {
    if (metaFile.isEmpty()) {
      return FrontMatter.empty();
    }
    FrontMatter outer =
        folder.isEmpty() ? FrontMatter.empty() : inherited(Names.folder(folder), context);
    SiteFile file = context.read(Names.join(folder, metaFile)).orElse(null);
    return file == null
        ? outer
        : outer.deepMerge(
            Loose.map(context.loaders().readData(file.shown(), file.bytes()).value()));
  }
}
