package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Limits;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the static files that may be no part of the site: those that its {@link
 * Surroundings} explain, and those that git ignores. One is published if something published refers
 * to it, or {@code include} names it. The others stay where they are, for plugins to read.
 */
final class BareFiles {
  /** A page may well be called after a file, without offering it. */
  private static final Set<String> WORDS =
      Set.of("title", "nav_title", "slug", "description", "tags", "categories");

  private final Settings settings;
  private final Extensions extensions;
  private final List<CopiedFile> files;
  private final Surroundings around;
  private final Gate gate;
  private final Problems problems;

  /** The files of a site with a config that git ignores, and that are of no kind for the web. */
  private final Set<String> ignored = new HashSet<>();

  /** The files that nothing has asked for so far, by path. */
  private final Map<String, CopiedFile> unwanted = new LinkedHashMap<>();

  /** The same files by their decoded URLs, which in a collection are not their paths. */
  private final Map<String, String> pathsByUrl = new LinkedHashMap<>();

  /** Published files whose own references are still to be followed. */
  private final Deque<CopiedFile> unread = new ArrayDeque<>();

  private BareFiles(
      Settings settings,
      Selection selection,
      Gate gate,
      Extensions extensions,
      Site site,
      Problems problems) {
    this.gate = gate;
    this.problems = problems;
    around = Surroundings.of(settings);
    this.settings = settings;
    this.extensions = extensions;
    this.files = site.files();
    for (CopiedFile file : files) {
      String path = file.file().path();
      if (!file.hasOutput() || site.themeFiles().containsKey(path)) {
        continue;
      }
      if (!BareFolder.is(settings) && !FileKinds.isForWeb(path) && gate.isIgnored(path)) {
        ignored.add(path);
      }
      if ((!ignored.contains(path) && !around.needsReference(path, settings))
          || selection.isAskedFor(path, false)) {
        unread.add(file);
      } else {
        unwanted.put(path, file);
        pathsByUrl.put(Names.normalize(Urls.decode(file.url())), path);
      }
    }
  }

  /** Returns the site less the files that are not wanted, each with a line among the skipped. */
  static Site sift(
      Site site,
      Settings settings,
      Selection selection,
      Gate gate,
      Extensions extensions,
      Problems problems) {
    return new BareFiles(settings, selection, gate, extensions, site, problems).sift(site);
  }

  private Site sift(Site site) {
    if (around != Surroundings.NONE && !BareFolder.is(settings)) {
      warnOfNotes(site);
    }
    if (unwanted.isEmpty()) {
      return site;
    }
    List<Resource> pages = new ArrayList<>(site.resources());
    pages.removeIf(page -> !page.hasOutput() || site.themeFiles().containsKey(page.path()));
    List<List<String>> addresses = Parallel.map(pages, this::addresses);
    for (int i = 0; i < pages.size(); i++) {
      follow(addresses.get(i), pages.get(i).path(), pages.get(i).url());
    }
    for (String template : new TemplateTexts(settings).ofSite()) {
      follow(MentionedFiles.inHtml(template), "", "/");
    }
    List<String> values = new ArrayList<>();
    addTexts(site.data(), values);
    follow(values, "", "/");
    while (!unread.isEmpty() && !unwanted.isEmpty()) {
      CopiedFile file = unread.remove();
      String path = file.file().path();
      if ((Names.isHtml(path) || Names.extension(path).equals("css"))
          && file.file().size() <= Limits.FILE_BYTES) {
        follow(MentionedFiles.inHtml(new String(file.file().bytes(), UTF_8)), path, file.url());
      }
    }
    List<CopiedFile> kept = new ArrayList<>();
    List<String> skipped = new ArrayList<>(site.skipped());
    for (CopiedFile file : files) {
      String path = file.path();
      if (!unwanted.containsKey(path)) {
        kept.add(file);
        if (ignored.contains(path)) {
          warnOfIgnored(file.file().shown(), "since a page refers to it");
        }
      } else if (ignored.contains(path)) {
        gate.hold(path, Objections.IGNORED);
        skipped.add(
            file.file().shown() + ": " + Objections.IGNORED + " (\"include\" publishes it)");
      } else {
        skipped.add(file.file().shown() + Site.LEFT_OUT + "no page refers to it");
      }
    }
    return site.withFiles(kept).withSkipped(skipped);
  }

  /**
   * Beside code, ignored Markdown with no front matter is more likely a note than a tool's work.
   */
  private void warnOfNotes(Site site) {
    for (Resource page : site.resources()) {
      if (page.hasOutput()
          && page.contentLine() == 1
          && !site.themeFiles().containsKey(page.path())
          && extensions.isMarkdown(page.path())
          && gate.isIgnored(page.path())) {
        warnOfIgnored(settings.shown(page.path()), "as a page");
      }
    }
  }

  private void warnOfIgnored(String shown, String how) {
    problems.add(
        Diagnostic.warning("git ignores this file, but it is published " + how)
            .in(shown)
            .withHint("list it under \"exclude\" in the config, or under \"include\" to keep it"));
  }

  private List<String> addresses(Resource page) {
    Converter converter = extensions.converter(page.path());
    List<String> found =
        extensions.isMarkdown(page.path())
            ? MentionedFiles.inMarkdown(page.content())
            : MentionedFiles.inHtml(page.content());
    if (converter != null
        && !extensions.isMarkdown(page.path())
        && extensions.outputSuffix(page.path()).equals(".html")) {
      found.addAll(MentionedFiles.inHtml(converted(converter, page)));
    }
    addTexts(page.data(), found);
    return found;
  }

  /** Only its converter knows how another language writes a link. */
  private String converted(Converter converter, Resource page) {
    try {
      return extensions.convert(converter, page.content(), page, extensions.in(page));
    } catch (DiagnosticException e) {
      return ""; // If the page is broken, rendering it will say so.
    }
  }

  private static void addTexts(@Nullable Object value, List<String> texts) {
    if (value instanceof String text) {
      texts.add(text);
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        addTexts(item, texts);
      }
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        addTexts(WORDS.contains(String.valueOf(entry.getKey())) ? null : entry.getValue(), texts);
      }
    }
  }

  /** An address may be written from the page's source file, or from where it is published. */
  private void follow(List<String> addresses, String path, String url) {
    for (String written : addresses) {
      String address = written.startsWith(settings.url()) ? cut(written, settings.url()) : written;
      if (before('?', address).contains("://") || address.startsWith("//")) {
        continue;
      }
      String target = Urls.decode(before('#', before('?', address)).replace("&amp;", "&"));
      if (target.startsWith("/")) {
        want(target);
        String base = Urls.decode(settings.basePath());
        want(target.startsWith(base + "/") ? cut(target, base) : target);
      } else {
        want(Names.folder(path) + "/" + target);
        want(Urls.decode(Urls.folder(url)) + target);
      }
    }
  }

  private static String cut(String text, String start) {
    return text.substring(start.length());
  }

  private static String before(char mark, String text) {
    return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
  }

  private void want(String target) {
    String path = Names.normalize(target);
    CopiedFile file = unwanted.remove(pathsByUrl.getOrDefault(path, path));
    if (file != null) {
      unread.add(file);
    }
  }
}
