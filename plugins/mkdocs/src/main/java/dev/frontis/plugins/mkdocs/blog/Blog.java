package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.nav.NavItem;
import dev.frontis.plugins.mkdocs.nav.NavPages;
import dev.frontis.plugins.mkdocs.nav.NavStep;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the lists of one blog, gives its posts their details, and puts it in the navigation. */
public final class Blog implements PageGenerator, NavStep {
  private final BlogSettings blog;
  private final PageMatter matter;
  private final Map<String, Views> byLocale = new HashMap<>();

  private Blog(BlogSettings blog, PageMatter matter) {
    this.blog = blog;
    this.matter = matter;
  }

  /** Returns the extensions of all the blogs that a project lists. */
  public static List<SiteExtension> extensions(PageMatter matter, Context context) {
    List<SiteExtension> all = new ArrayList<>(List.of(new RenderedPosts()));
    for (Options options : Options.ofEach("blog", context)) {
      BlogSettings blog = new BlogSettings(options);
      all.addAll(
          List.of(
              new BlogDrafts(blog, matter),
              new PostAddresses(blog, matter),
              new Blog(blog, matter)));
    }
    return all;
  }

  @Override
  public String name() {
    return "mkdocs_blog";
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> made = new ArrayList<>();
    for (LocalPages local : LocalPages.of(resources, context)) {
      List<Post> posts = posts(local, context);
      Authors authors = Authors.of(blog, local);
      Views views = new Views(blog, local, posts, authors);
      PostDetails details = new PostDetails(blog, local, views, authors);
      for (int i = 0; i < posts.size(); i++) {
        Post older = i + 1 < posts.size() ? posts.get(i + 1) : null;
        Post newer = i > 0 ? posts.get(i - 1) : null;
        made.add(
            posts
                .get(i)
                .page()
                .withVariable("blog_post", details.onItsPage(posts.get(i), older, newer)));
      }
      for (View view : views.all()) {
        made.addAll(view.pages(blog, local, details::inList));
      }
      byLocale.put(local.locale(), views);
    }
    return made;
  }

  private List<Post> posts(LocalPages local, Context context) {
    boolean needsExcerpt =
        blog.options()
            .choice("post_excerpt", "optional", "optional", "required")
            .equals("required");
    List<Post> posts = new ArrayList<>();
    for (Resource page : local.byName().values()) {
      // A post without a date has been reported already.
      if (blog.isPost(LocalPages.name(page)) && page.date() != null) {
        Post post = Post.of(page, matter, context);
        posts.add(post);
        if (needsExcerpt && !page.content().contains(blog.separator())) {
          throw post.keys()
              .error(
                  "",
                  "the post has no excerpt, which post_excerpt requires",
                  "write " + blog.separator() + " where its excerpt ends");
        }
      }
    }
    posts.sort(Post.ORDER);
    return posts;
  }

  /** As in Material, a blog at the top of the navigation gets no sections unless it is the site. */
  @Override
  public List<NavItem> arrange(List<NavItem> items, NavPages pages) {
    Views views = byLocale.get(pages.local().locale());
    return views == null ? items : withSections(items, blog.folder().isEmpty(), views, pages);
  }

  private static List<NavItem> withSections(
      List<NavItem> items, boolean takes, Views views, NavPages pages) {
    List<NavItem> all = new ArrayList<>();
    boolean found = false;
    for (NavItem item : items) {
      found |= views.index.page().path().equals(pages.paths().get(Names.normalize(item.target())));
      all.add(
          item.isSection()
              ? item.withChildren(withSections(item.children(), true, views, pages))
              : item);
    }
    if (found && takes) {
      all.addAll(views.sections());
    }
    return all;
  }
}
