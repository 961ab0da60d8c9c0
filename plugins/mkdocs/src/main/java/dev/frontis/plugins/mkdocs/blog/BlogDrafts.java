package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PublishRule;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.time.OffsetDateTime;
import java.util.Optional;

/** Holds back the posts that a blog takes for drafts. */
record BlogDrafts(BlogSettings blog, PageMatter matter) implements PublishRule {
  @Override
  public String name() {
    return "mkdocs_blog_drafts";
  }

  /** Returns whether a file is a post of this blog. */
  boolean concerns(String path, Context context) {
    // Pages have no language yet, so one may still lie in the folder of its own.
    String top = path.substring(0, Math.max(path.indexOf('/'), 0));
    boolean translated = Loose.texts(context.config().get("available_locales")).contains(top);
    return context.site().isMarkdown(path)
        && (blog.isPost(path) || (translated && blog.isPost(path.substring(top.length() + 1))));
  }

  @Override
  public Optional<String> againstPage(Resource page, Context context) {
    if (!concerns(page.path(), context)
        || blog.options().flag("draft", false)
        || Loose.flag(context.config().get("show_drafts"), false)) {
      return Optional.empty();
    }
    Options post = matter.options(page, context);
    if (post.has("draft")) {
      return Optional.of("a draft (--drafts builds it)").filter(it -> post.flag("draft", true));
    }
    OffsetDateTime date = Post.created(post.values());
    boolean waits =
        blog.options().flag("draft_if_future_date", false)
            && !Loose.flag(context.config().get("future"), false);
    return waits && date != null && date.isAfter(context.site().time())
        ? Optional.of("dated " + date.toLocalDate() + ", in the future (--future builds it)")
        : Optional.empty();
  }
}
