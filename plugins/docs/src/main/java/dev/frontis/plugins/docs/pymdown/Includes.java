package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Urls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files in the syntax of markdown_include and of mdx_include: <code>{!notes.md!}</code>. */
final class Includes implements RenderHook {
  private static final int MOST_LEVELS = 50;
  private static final int MOST_FILES = 5_000;
  private static final int MOST_CHARACTERS = 20_000_000;

  /** The groups are an escape, mdx_include's signs, the path, and the lines in either's form. */
  private static final Pattern MARKER =
      Pattern.compile(
          "(\\\\?)\\{!([-+>]{0,2}+)\\s*+([^!{}\\[|\\n]{1,500}+)(?:\\[ln:([\\d.,\\s-]++)]\\s*+)?"
              + "(?:\\|[^!{}\\n]{0,50}+)?!(?:lines=([\\d -]++))?}");

  private static final Pattern RANGE =
      Pattern.compile("(?=[\\d-])(\\d{0,9}+)[\\d.]*+(?:(-)(\\d{0,9}+)[\\d.]*+)?");

  private final Options options;
  private final IncludedFiles files;
  private final boolean mdx;

  Includes(Options options, boolean mdx) {
    this.options = options;
    this.mdx = mdx;
    files = IncludedFiles.of(options, false, "encoding");
  }

  @Override
  public String name() {
    return "includes";
  }

  @Override
  public int order() {
    return Phase.FOLLOW_UP;
  }

  @Override
  public String beforeConvert(String text, Resource page, Context context) {
    return text.contains("{!") && context.site().isMarkdown(page.path())
        ? ProjectFacts.fill(new Reading(text, page, context).expand(text), page, context)
        : text;
  }

  /** The includes of one page. */
  private final class Reading {
    private final String whole;
    private final Resource page;
    private final Context context;
    private final Deque<String> open = new ArrayDeque<>();
    private int lineOfPage;
    private int filesRead;
    private long characters;

    Reading(String whole, Resource page, Context context) {
      this.whole = whole;
      this.page = page;
      this.context = context;
    }

    String expand(String text) {
      List<String> out = new ArrayList<>();
      int depth = 0;
      for (String line : text.split("\r?\n", -1)) {
        lineOfPage += open.isEmpty() ? 1 : 0;
        int deeper =
            (options.flag("inheritHeadingDepth", false) ? depth : 0)
                + options.number("headingOffset", 0);
        out.add(
            line.contains("{!")
                ? MARKER
                    .matcher(line)
                    .replaceAll(it -> Matcher.quoteReplacement(replace(it, line, deeper)))
                : line);
        depth = line.startsWith("#") ? (int) line.chars().takeWhile(c -> c == '#').count() : depth;
      }
      return String.join("\n", out);
    }

    private String replace(MatchResult marker, String line, int deeper) {
      if (mdx && !marker.group(1).isEmpty()) {
        return marker.group().substring(1);
      }
      String path = marker.group(3).strip();
      String text = read(path, !marker.group(2).contains("-"));
      String ranges = marker.group(marker.group(4) != null ? 4 : 5);
      text = ranges == null ? text : String.join("\n", chosen(text.lines().toList(), ranges));
      text = text.replaceAll("(?m)^(?=#)", "#".repeat(Math.max(0, Math.min(deeper, 6))));
      String before = line.substring(0, marker.start());
      if (marker.group(2).contains(">") && before.isBlank()) {
        text = text.replace("\n", "\n" + before);
      }
      characters += text.length();
      if (characters > MOST_CHARACTERS) {
        throw tooMuch();
      }
      return marker.group(1) + (mdx ? text.stripTrailing() : text.strip());
    }

    private String read(String path, boolean nested) {
      if (++filesRead > MOST_FILES || open.size() == MOST_LEVELS) {
        throw tooMuch();
      }
      SiteFile file;
      try {
        file = Urls.hasScheme(path) ? null : files.find(path, page, context).orElse(null);
      } catch (DiagnosticException e) {
        return missing(e.diagnostic().message(), e.diagnostic().hint());
      }
      if (file == null) {
        return missing(
            "there is no file \"" + path + "\" to include",
            "write its path from base_path; a build fetches nothing");
      }
      if (open.contains(file.shown())) {
        return missing("\"" + path + "\" includes itself", "take that marker out of it");
      }
      open.push(file.shown());
      String text =
          nested && options.flag("recurs_local", true)
              ? expand(files.text(file))
              : files.text(file);
      open.pop();
      return text;
    }

    private String missing(String message, String hint) {
      Diagnostic problem =
          options.flag("throwException", false)
              ? Diagnostic.error(message)
              : Diagnostic.warning(message);
      context.report(IncludedFiles.placed(problem.withHint(hint), whole, lineOfPage, page));
      return "";
    }

    private DiagnosticException tooMuch() {
      Diagnostic problem =
          Diagnostic.error("this page includes too much")
              .withHint("include fewer files, or nest them less deeply");
      return new DiagnosticException(IncludedFiles.placed(problem, whole, lineOfPage, page));
    }

    private List<String> chosen(List<String> lines, String ranges) {
      List<String> chosen = new ArrayList<>();
      for (Matcher range = RANGE.matcher(ranges); range.find(); ) {
        int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        int last =
            range.group(2) == null
                ? first
                : range.group(3).isEmpty() ? lines.size() : Integer.parseInt(range.group(3));
        chosen.addAll(
            lines.subList(
                Math.min(first - 1, lines.size()),
                Math.min(Math.max(first - 1, last), lines.size())));
        if (chosen.size() > MOST_CHARACTERS / 100) {
          throw tooMuch();
        }
      }
      return chosen;
    }
  }
}
