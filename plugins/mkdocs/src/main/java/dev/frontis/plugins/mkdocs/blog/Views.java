package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.nav.NavItem;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.SlugFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages that list the posts of one blog in one language. */
final class Views {
  final View index;
  final List<View> archive = new ArrayList<>();
  final List<View> categories = new ArrayList<>();
  final List<View> profiles = new ArrayList<>();

  private final BlogSettings blog;
  private final Options options;
  private final LocalPages local;
  private final Map<String, View> byName = new HashMap<>();

  Views(BlogSettings blog, LocalPages local, List<Post> posts, Authors authors) {
    this.blog = blog;
    this.local = local;
    options = blog.options();
    Resource written =
        local
            .byName()
            .getOrDefault(blog.index(), local.byName().get(Names.join(blog.folder(), "README.md")));
    index =
        new View(
            "blog",
            blog.index(),
            written != null ? written : local.newPage(blog.index(), "Blog"),
            posts);
    for (Post post : posts) {
      if (options.flag("archive", true)) {
        String period =
            blog.date(post.created(), "archive_url_date_format", "yyyy", local.language());
        String name = blog.pageName("archive_url_format", "archive/{date}", Map.of("date", period));
        add(
            post,
            "archive",
            name,
            blog.date(post.created(), "archive_date_format", "yyyy", local.language()),
            archive);
      }
      for (String category :
          options.flag("categories", true) ? post.categories() : List.<String>of()) {
        requireAllowed(category, post);
        add(post, "categories", nameOfCategory(category), category, categories);
      }
      for (String id :
          options.flag("authors_profiles", false) ? post.authors() : List.<String>of()) {
        Authors.Author author = authors.get(id, post);
        add(post, "authors_profiles", nameOfProfile(author), author.name(), profiles);
      }
    }
    categories.sort(Comparator.comparing(View::title));
    Comparator<View> order =
        options.text("categories_sort_by", "").endsWith("view_post_count")
            ? Comparator.comparing(view -> view.posts().size())
            : Comparator.comparing(View::title);
    categories.sort(options.flag("categories_sort_reverse", false) ? order.reversed() : order);
  }

  List<View> all() {
    List<View> all = new ArrayList<>(List.of(index));
    all.addAll(archive);
    all.addAll(categories);
    all.addAll(profiles);
    return all;
  }

  @Nullable View ofCategory(String category) {
    return byName.get(nameOfCategory(category));
  }

  @Nullable View ofAuthor(Authors.Author author) {
    return byName.get(nameOfProfile(author));
  }

  /** Returns the sections that follow the blog's index in the navigation. */
  List<NavItem> sections() {
    return List.of(
        section("archive_name", "archive", "Archive", archive),
        section("categories_name", "categories", "Categories", categories),
        section("authors_profiles_name", "authors", "Authors", profiles));
  }

  private NavItem section(String option, String word, String english, List<View> views) {
    String title = options.text(option, "blog." + word);
    return NavItem.section(
        title.equals("blog." + word) ? local.word(word, english) : title,
        views.stream().map(view -> NavItem.link("", view.name())).toList());
  }

  private String nameOfCategory(String category) {
    String slug = SlugFunction.of(options, "categories_slugify").apply(category);
    return blog.pageName("categories_url_format", "category/{slug}", Map.of("slug", slug));
  }

  private String nameOfProfile(Authors.Author author) {
    return blog.pageName(
        "authors_profiles_url_format",
        "author/{slug}",
        Map.of("slug", author.slug(), "name", author.name()));
  }

  private void requireAllowed(String category, Post post) {
    List<String> allowed = options.texts("categories_allowed");
    if (!allowed.isEmpty() && !allowed.contains(category)) {
      throw post.keys()
          .error(
              "categories",
              "the category \"" + category + "\" is not in categories_allowed",
              Spelling.hint(
                  category, allowed, "add it there, or use one of " + String.join(", ", allowed)));
    }
  }

  /** A page that the project has at the view's path gives the view its title and its text. */
  private void add(Post post, String kind, String name, String title, List<View> views) {
    View view = byName.get(name);
    if (view == null) {
      Resource page = local.byName().get(name);
      if (page == null) {
        page = local.newPage(name, title);
        page = page.withData(page.data().with("search", false));
      }
      view = new View(kind, name, page.withData(page.data().with("nav", false)), new ArrayList<>());
      byName.put(name, view);
      views.add(view);
    }
    // Two categories of a post may have one slug.
    if (view.posts().isEmpty()
        || !view.posts().get(view.posts().size() - 1).page().equals(post.page())) {
      view.posts().add(post);
    }
  }
}
