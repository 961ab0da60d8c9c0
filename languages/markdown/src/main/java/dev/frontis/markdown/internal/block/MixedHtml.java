package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;

/** A block of HTML as Python-Markdown reads it, some of whose lines may hold Markdown. */
public final class MixedHtml extends HtmlBlock {
  /** How some lines are read. */
  public enum Kind {
    RAW,
    /** As the inside of a paragraph, with no tags around it. */
    INLINE,
    PARAGRAPH
  }

  /** Lines in a row that are read alike. */
  public record Run(Kind kind, List<BasedSequence> lines) {}

  private final List<Run> runs = new ArrayList<>();

  public List<Run> runs() {
    return runs;
  }

  void add(Kind kind, BasedSequence line) {
    if (runs.isEmpty() || runs.get(runs.size() - 1).kind != kind) {
      runs.add(new Run(kind, new ArrayList<>()));
    }
    runs.get(runs.size() - 1).lines.add(line);
  }
}
