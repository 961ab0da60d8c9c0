package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edit of a loader that can only write whole blocks. What differs between the block as it would
 * write it before and after is carried over to the file, whose other lines stay as they are.
 */
final class LineEdit {
  /** Each place that is tried costs a read, so only so many are. */
  private static final int MOST_TRIES = 200;

  private final WritingLoader loader;
  private final Source file;
  private final Edit edit;
  private final Result old;
  private final List<String> lines;
  private int tries;

  private LineEdit(WritingLoader loader, Source file, Edit edit, Result old, String head) {
    this.loader = loader;
    this.file = file;
    this.edit = edit;
    this.old = old;
    this.lines = LineChange.lines(head);
  }

  static String apply(WritingLoader loader, Source file, Edit edit) {
    Source copy = file.fresh();
    Result old = Claims.withPositions(copy, loader.read(copy).orElseThrow());
    String head = file.text().substring(0, file.text().length() - old.content().length());
    String blankLines = head.substring(0, Math.min(file.start(), head.length()));
    String after = blankLines + loader.write(edit.result(), WriteStyle.BLOCK);
    String before;
    try {
      before = blankLines + loader.write(old.frontMatter(), WriteStyle.BLOCK);
    } catch (DiagnosticException cannotWriteOldValue) {
      before = after;
    }
    if (before.strip().equals(head.strip())) {
      return after + old.content();
    }
    String kept =
        new LineEdit(loader, file, edit, old, head).carry(LineChange.between(before, after));
    if (kept != null) {
      return kept;
    }
    String loss = "the front matter is written afresh, without its comments, spacing and order";
    file.warn(
        Diagnostic.warning(loss)
            .withHint("the loader \"" + loader.name() + "\" cannot change this key alone"));
    return after + old.content();
  }

  private @Nullable String carry(LineChange change) {
    List<String> gone = change.before().subList(change.start(), change.oldEnd());
    List<String> added = change.after().subList(change.start(), change.newEnd());
    List<String> goneWords = words(gone);
    Slot slot = KeyPaths.find(old.frontMatter(), edit.path());
    int own = slot == null || slot.line == 0 ? -1 : slot.line - file.position(0).line();
    // First the lines that say just what the loader would write, so that nothing is lost.
    for (int i = -1; i < lines.size() && tries < MOST_TRIES; i++) {
      int at = i < 0 ? own : lines.size() - 1 - i;
      int end = at + gone.size();
      boolean fits = at >= 0 && end <= lines.size() && (i >= 0 || !gone.isEmpty());
      String text =
          fits && words(lines.subList(at, end)).equals(goneWords) ? attempt(at, end, added) : null;
      if (text != null) {
        return text;
      }
    }
    for (int end = own + 1; own >= 0 && end <= lines.size() && tries < MOST_TRIES; end++) {
      String text = attempt(own, end, added);
      if (text != null) {
        warnOfLoss(lines.subList(own, end), goneWords);
        return text;
      }
    }
    return null;
  }

  private void warnOfLoss(List<String> replaced, List<String> ownWords) {
    List<String> left = new ArrayList<>(ownWords);
    for (String line : replaced) {
      if (!BlockWords.of(line).stream().allMatch(left::remove)) {
        file.warn(
            Diagnostic.warning(
                    "this line is dropped whole, with any comment on it: " + line.strip())
                .withHint("put comments on lines of their own, which are kept"));
      }
    }
  }

  /** Returns the file with some lines replaced, if it then reads as the edit means it to. */
  private @Nullable String attempt(int from, int to, List<String> added) {
    tries++;
    List<String> edited = new ArrayList<>(lines.subList(0, from));
    edited.addAll(added);
    edited.addAll(lines.subList(to, lines.size()));
    String text = String.join("\n", edited) + old.content();
    try {
      Result read = loader.read(file.fresh().withText(text)).orElse(null);
      return read != null
              && read.content().equals(old.content())
              && ReadBack.holds(edit.result(), read.frontMatter())
          ? text
          : null;
    } catch (RuntimeException wrongPlace) {
      return null;
    }
  }

  private static List<String> words(List<String> lines) {
    return BlockWords.of(String.join("\n", lines));
  }
}
