package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A generated site for one tool: its templates from {@code benchmarks/sites}, and its pages. */
record Site(Tool tool, Kind kind, int pages, Path folder) {
  private static final int POSTS_A_PAGE = 10;

  static Site generate(Tool tool, Kind kind, int pages, Path work) throws IOException {
    Site site = new Site(tool, kind, pages, work.resolve(tool.label() + "-" + kind.label()));
    Folders.delete(site.folder);
    Path templates = Options.root().resolve("testing/benchmarks/sites").resolve(tool.label());
    Folders.copy(templates.resolve(kind == Kind.BLOG ? "blog" : "pages"), site.folder);
    for (int number = 0; number < pages; number++) {
      Page page = new Page(kind, number);
      Folders.write(site.sourceOf(page), page.text());
    }
    if (tool == Tool.JEKYLL && kind == Kind.BLOG) {
      // Jekyll makes no tag pages by itself.
      for (String tag : Page.TAGS) {
        String text = "---\nlayout: tag\ntitle: " + tag + "\n---\n";
        Folders.write(site.folder.resolve("tags/" + tag + "/index.html"), text);
      }
    }
    return site;
  }

  Path sourceOf(Page page) {
    return folder.resolve(tool.sourceOf(page));
  }

  Path output() {
    return folder.resolveSibling(folder.getFileName() + "-output");
  }

  /** Fails unless the last build wrote every page, whole and in its layout. */
  void check() throws IOException {
    for (int number = 0; number < pages; number++) {
      Page page = new Page(kind, number);
      String file = "posts/" + page.slug() + "/index.html";
      expect(file, "<p>" + page.ending() + "</p>", "</html>");
    }
    if (kind == Kind.BLOG) {
      expect("feed.xml", "/posts/page-0/");
      expect("index.html", "/posts/page-0/");
      for (int page = 2; (page - 1) * POSTS_A_PAGE < pages; page++) {
        expect("page/" + page + "/index.html", "/posts/page-");
      }
      for (int tag = 0; tag < Math.min(pages, Page.TAGS.size()); tag++) {
        expect("tags/" + Page.TAGS.get(tag) + "/index.html", "/posts/page-" + tag + "/");
      }
    }
  }

  void expect(String file, String... parts) throws IOException {
    Path path = output().resolve(file);
    if (!Files.isRegularFile(path)) {
      throw new IOException(tool.label() + " did not write " + path);
    }
    String html = Files.readString(path);
    for (String part : parts) {
      if (!html.contains(part)) {
        throw new IOException(tool.label() + " left " + part + " out of " + path);
      }
    }
  }
}
