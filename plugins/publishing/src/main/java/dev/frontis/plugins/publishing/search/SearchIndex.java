package dev.frontis.plugins.publishing.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.text.Json;
import dev.frontis.plugins.publishing.search.Pieces.Piece;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The index of one locale, as JSON in pieces that are small enough to fetch for each query.
 *
 * <ul>
 *   <li>{@code words-N.json} is a sorted list of {@code [word, postings]}; see {@link Postings}. A
 *       word that is written with accents has that spelling too.
 *   <li>{@code names-N.json} is a sorted list of {@code [hash, postings]}; see {@link NameTable}.
 *   <li>{@code text-N.json} is a list of parts of pages, for excerpts; see {@link SearchText}.
 *   <li>{@code index.json} has the first key and the kilobytes of each piece of words or names, the
 *       number of parts in each piece of text, and a stamp that keeps a browser from mixing the
 *       pieces of two builds.
 * </ul>
 *
 * <p>Sites keep copies of the script of earlier releases, so the format may only grow.
 */
public final class SearchIndex {
  private static final int WORDS_BYTES = 9_000;
  private static final int NAMES_BYTES = 18_000;
  private static final int TEXT_BYTES = 20_000;

  /** The pages that one thread reads at a time. It is fixed, so every machine cuts alike. */
  private static final int RUN = 250;

  /** Says what the index needs to know of a page. */
  public interface Pages {
    SearchText text(Resource page, Html body);

    /** Returns a tag such as "pt-BR". */
    String language(Resource page);
  }

  private final SearchFiles files;
  private final Pages reader;
  private final Context context;
  private final List<Integer> partsByPiece = new ArrayList<>();
  private final Map<String, Object> contents = new LinkedHashMap<>();
  private final CRC32 stamp = new CRC32();
  private WordTable words = new WordTable();

  /** Some pages and their rendered bodies. */
  private record Run(List<Resource> pages, List<String> bodies) {}

  private record Indexed(List<Resource> pages, WordTable words, List<Piece> text) {}

  public SearchIndex(SearchFiles files, Pages reader, Context context) {
    this.files = files;
    this.reader = reader;
    this.context = context;
  }

  /** Publishes the pieces, and returns {@code index.json}. */
  public byte[] publish(List<Resource> pages, List<SearchEntry> entries) {
    // Bodies are fetched here, as rendering needs this thread's deep stack, and a few runs at a
    // time, so that a large site need not fit in memory.
    List<Run> runs = new ArrayList<>();
    int atOnce = 2 * Math.min(Runtime.getRuntime().availableProcessors(), 8);
    for (int from = 0; from < pages.size(); from += RUN) {
      int to = Math.min(from + RUN, pages.size());
      runs.add(render(pages.subList(from, to), context));
      if (runs.size() == atOnce || to == pages.size()) {
        if (runs.size() == 1) {
          add(read(runs.get(0)));
        } else {
          runs.parallelStream().map(this::read).toList().forEach(this::add);
        }
        runs.clear();
      }
    }
    if (!entries.isEmpty()) {
      add(readEntries(entries));
    }
    contents.put("pages", pages.size() + entries.size());
    Pieces ofWords = new Pieces(WORDS_BYTES);
    contents.put("words", words.write(ofWords));
    publishList("words", ofWords);
    Pieces ofNames = new Pieces(NAMES_BYTES);
    contents.put("names", words.names().write(ofNames));
    publishList("names", ofNames);
    words = new WordTable(); // The pieces keep this index alive, and need none of its words.
    contents.put("text", partsByPiece);
    contents.put("base", context.basePath());
    contents.put("stemmers", publishStemmers(pages));
    contents.put("letters", Folding.LETTERS);
    contents.put("marks", Folding.MARKS);
    contents.put("stamp", Long.toHexString(stamp.getValue()));
    return Json.of(contents).getBytes(UTF_8);
  }

  private static Run render(List<Resource> pages, Context context) {
    List<String> bodies = new ArrayList<>(pages.size());
    for (Resource page : pages) {
      bodies.add(context.site().content(page));
    }
    return new Run(pages, bodies);
  }

  private Indexed read(Run run) {
    WordTable table = new WordTable();
    Pieces out = new Pieces(TEXT_BYTES);
    for (int i = 0; i < run.pages.size(); i++) {
      SearchText text = reader.text(run.pages.get(i), context.html(run.bodies.get(i)));
      table.add(text);
      for (int part = 0; part < text.parts().size(); part++) {
        text.write(part, out);
      }
    }
    return new Indexed(run.pages, table, out.finish());
  }

  private Indexed readEntries(List<SearchEntry> entries) {
    WordTable table = new WordTable();
    Pieces out = new Pieces(TEXT_BYTES);
    for (SearchEntry entry : entries) {
      table.add(entry);
      String url = context.basePath() + entry.url();
      new SearchText(url, entry.title(), entry.text(), "", List.of(List.of())).write(0, out);
    }
    return new Indexed(List.of(), table, out.finish());
  }

  private void add(Indexed run) {
    if (partsByPiece.isEmpty()) {
      words = run.words;
    } else {
      words.addAll(run.words);
    }
    RunText text = new RunText(run.pages, run.text);
    for (int i = 0; i < run.text.size(); i++) {
      int inRun = i;
      Piece piece = run.text.get(i);
      publishFile("text-" + partsByPiece.size(), c -> text.piece(inRun, c));
      stamp.update(piece.bytes());
      partsByPiece.add(piece.count());
    }
  }

  private void publishList(String kind, Pieces pieces) {
    List<Integer> sizes = new ArrayList<>();
    for (Piece piece : pieces.finish()) {
      publishFile(kind + "-" + sizes.size(), c -> piece.bytes());
      stamp.update(piece.bytes());
      sizes.add(kilobytes(piece.bytes()));
    }
    contents.put(kind + "Sizes", sizes);
  }

  private void publishFile(String name, Asset.Content json) {
    for (Asset asset : files.assets(name, json)) {
      context.publish(asset);
    }
  }

  /** Returns the kilobytes of each language's stemmer, first for the language of the most pages. */
  private Map<String, Integer> publishStemmers(List<Resource> pages) {
    Map<String, Integer> counts = new HashMap<>();
    List<String> languages = new ArrayList<>();
    for (Resource page : pages) {
      String language = Stemmers.language(reader.language(page));
      if (language != null) {
        int count = counts.getOrDefault(language, 0) + 1;
        counts.put(language, count);
        languages.remove(language);
        int place = 0;
        while (place < languages.size() && counts.getOrDefault(languages.get(place), 0) >= count) {
          place++;
        }
        languages.add(place, language);
      }
    }
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (String language : languages) {
      byte[] script = Stemmers.script(language).getBytes(UTF_8);
      context.publish(files.script("stem-" + language, script));
      sizes.put(language, kilobytes(script));
    }
    return sizes;
  }

  private static int kilobytes(byte[] bytes) {
    return (bytes.length + 999) / 1000;
  }

  /** The text of a run until it is written. A short heap may drop what can be made again. */
  private final class RunText {
    private final List<Resource> pages;
    private final List<Piece> ofEntries;
    private SoftReference<List<Piece>> kept;

    RunText(List<Resource> pages, List<Piece> pieces) {
      this.pages = pages;
      ofEntries = pages.isEmpty() ? pieces : List.of();
      kept = new SoftReference<>(pieces);
    }

    synchronized byte[] piece(int number, Context asking) {
      List<Piece> pieces = pages.isEmpty() ? ofEntries : kept.get();
      if (pieces == null) {
        pieces = read(render(pages, asking)).text;
        kept = new SoftReference<>(pieces);
      }
      return pieces.get(number).bytes();
    }
  }
}
