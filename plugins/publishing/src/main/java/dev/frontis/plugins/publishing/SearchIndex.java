package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import java.io.ByteArrayOutputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The index of one language, as JSON in pieces that are small enough to fetch for each query.
 *
 * <ul>
 *   <li>{@code words-N.json} is a sorted list of {@code [word, postings]}; see {@link Postings}.
 *   <li>{@code text-N.json} is a list of parts of pages, for excerpts; see {@link SearchText}.
 *   <li>{@code index.json} has the first word of each piece of words, the number of parts in each
 *       piece of text, and a stamp that keeps a browser from mixing the pieces of two builds.
 * </ul>
 */
final class SearchIndex {
  private static final int WORDS_BYTES = 9_000;
  private static final int TEXT_BYTES = 20_000;

  /** The pages that one thread reads at a time. It is fixed, so every machine cuts alike. */
  private static final int RUN = 250;

  private final String folder;
  private final Context context;
  private final SiteFacts site;
  private final Map<String, Postings> words = new HashMap<>();
  private final List<Integer> partsByPiece = new ArrayList<>();
  private final CRC32 stamp = new CRC32();
  private int parts;

  /** Some pages and their rendered bodies. */
  private record Run(List<Resource> pages, List<String> bodies) {}

  /** A JSON list of {@code count} items. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Piece(byte[] bytes, int count) {}

  private record Indexed(List<Resource> pages, WordTable words, List<Piece> text) {}

  private SearchIndex(String folder, Context context) {
    this.folder = folder;
    this.context = context;
    site = new SiteFacts(context);
  }

  /** Publishes the pieces under a URL that ends in "/", and returns {@code index.json}. */
  static byte[] publish(List<Resource> pages, String folder, Context context) {
    SearchIndex index = new SearchIndex(folder, context);
    // Bodies are fetched here, as rendering needs this thread's deep stack, and a few runs at a
    // time, so that a large site need not fit in memory.
    List<Run> runs = new ArrayList<>();
    int atOnce = 2 * Math.min(Runtime.getRuntime().availableProcessors(), 8);
    for (int from = 0; from < pages.size(); from += RUN) {
      int to = Math.min(from + RUN, pages.size());
      runs.add(render(pages.subList(from, to), context));
      if (runs.size() == atOnce || to == pages.size()) {
        if (runs.size() == 1) {
          index.add(index.read(runs.get(0)));
        } else {
          runs.parallelStream().map(index::read).toList().forEach(index::add);
        }
        runs.clear();
      }
    }
    Map<String, Object> contents = new LinkedHashMap<>();
    contents.put("pages", pages.size());
    contents.put("words", index.publishWords());
    contents.put("text", index.partsByPiece);
    contents.put("stamp", Long.toHexString(index.stamp.getValue()));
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
    List<String> items = new ArrayList<>();
    for (int i = 0; i < run.pages.size(); i++) {
      SearchText text = SearchText.of(run.pages.get(i), context.html(run.bodies.get(i)), site);
      table.add(text);
      for (int part = 0; part < text.parts().size(); part++) {
        items.add(text.json(part));
      }
    }
    return new Indexed(run.pages, table, pieces(items, TEXT_BYTES));
  }

  private void add(Indexed run) {
    int first = parts;
    run.words.forEach(
        (word, postings) ->
            words.computeIfAbsent(word, w -> new Postings()).addAll(postings, first));
    RunText text = new RunText(run.pages, run.text);
    for (int i = 0; i < run.text.size(); i++) {
      int inRun = i;
      Piece piece = run.text.get(i);
      context.publish(Asset.of(url("text", partsByPiece.size()), c -> text.piece(inRun, c)));
      stamp.update(piece.bytes);
      partsByPiece.add(piece.count);
      parts += piece.count;
    }
  }

  /** Returns the first word of each piece. */
  private List<String> publishWords() {
    List<String> sorted = new ArrayList<>(words.keySet());
    Collections.sort(sorted);
    List<String> items = new ArrayList<>(sorted.size());
    for (String word : sorted) {
      items.add("[" + Escapes.json(word) + ",\"" + words.remove(word) + "\"]");
    }
    List<String> firsts = new ArrayList<>();
    int done = 0;
    for (Piece piece : pieces(items, WORDS_BYTES)) {
      context.publish(Asset.of(url("words", firsts.size()), c -> piece.bytes));
      stamp.update(piece.bytes);
      firsts.add(sorted.get(done));
      done += piece.count;
    }
    return firsts;
  }

  private String url(String kind, int number) {
    return folder + kind + "-" + number + ".json";
  }

  /** Packs items into lists of at most {@code size} bytes. A larger item has a list to itself. */
  private static List<Piece> pieces(List<String> items, int size) {
    List<Piece> pieces = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream(size);
    int count = 0;
    for (String item : items) {
      byte[] bytes = item.getBytes(UTF_8);
      if (count > 0 && out.size() + bytes.length + 2 > size) {
        pieces.add(close(out, count));
        count = 0;
      }
      out.write(count++ == 0 ? '[' : ',');
      out.writeBytes(bytes);
    }
    if (count > 0) {
      pieces.add(close(out, count));
    }
    return pieces;
  }

  private static Piece close(ByteArrayOutputStream out, int count) {
    out.write(']');
    Piece piece = new Piece(out.toByteArray(), count);
    out.reset();
    return piece;
  }

  /** The text of a run until it is written. A short heap may drop it, as it can be made again. */
  private final class RunText {
    private final List<Resource> pages;
    private SoftReference<List<Piece>> kept;

    RunText(List<Resource> pages, List<Piece> pieces) {
      this.pages = pages;
      kept = new SoftReference<>(pieces);
    }

    synchronized byte[] piece(int number, Context asking) {
      List<Piece> pieces = kept.get();
      if (pieces == null) {
        pieces = read(render(pages, asking)).text;
        kept = new SoftReference<>(pieces);
      }
      return pieces.get(number).bytes;
    }
  }
}
