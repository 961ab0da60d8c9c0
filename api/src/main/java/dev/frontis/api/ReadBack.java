package dev.frontis.api;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads edited text, and refuses it unless it says what was meant and nothing else has moved. */
final class ReadBack {
  private ReadBack() {}

  static Document edited(Document old, String text, Edit edit, List<Diagnostic> losses) {
    String path = String.join(".", edit.path());
    String failure = "cannot " + (edit.isRemoval() ? "remove" : "set") + " \"" + path + "\"";
    Document changed = read(old, text, failure, losses);
    changed.source.losses = losses;
    checkPlace(old, changed, old.format().orElseThrow(), failure);
    String other = difference("", edit.result(), changed.frontMatter());
    if (other == null) {
      return changed;
    }
    boolean itself = (other + ".").startsWith(path + ".") || path.startsWith(other + ".");
    if (itself && !edit.isRemoval()) {
      throw refusal(old, other, failure + ": this format cannot hold the value", "");
    }
    throw refusal(
        old,
        other,
        failure
            + (itself ? ": it is merged in from" : ": that would also change")
            + (itself ? " another map" : " \"" + other + "\""),
        (itself || !(old.frontMatter().get(other) instanceof String lines && lines.contains("\n"))
                ? "an anchor shares the value between keys"
                : "an anchor shares that text, or it would take in an indented comment below it")
            + "; edit this file by hand");
  }

  static Document created(Document old, String text, FrontMatter wanted) {
    Document changed = read(old, text, "cannot add front matter", List.of());
    String lost = difference("", wanted, changed.frontMatter());
    if (lost != null) {
      throw refusal(old, lost, "cannot add front matter that holds \"" + lost + "\"", "");
    }
    return changed;
  }

  static Document converted(Document old, String text, String format, List<Diagnostic> losses) {
    String failure = "cannot convert to " + format;
    Document changed = read(old, text, failure, losses);
    checkPlace(old, changed, format, failure);
    String lost = difference("", old.frontMatter(), changed.frontMatter());
    if (lost != null) {
      throw refusal(
          old,
          lost,
          failure + ": it cannot hold \"" + lost + "\"",
          "remove the key, or give it another value");
    }
    return changed;
  }

  private static Document read(Document old, String text, String failure, List<Diagnostic> notes) {
    Source file =
        Source.spelled(
            old.source.settings, old.source.fileName(), old.source.verbatim().respell(text));
    notes.forEach(file::warn);
    Document changed;
    try {
      changed = Claims.read(file);
    } catch (DiagnosticException e) {
      String why = ": the result could not be read, as " + e.diagnostic().message();
      throw new DiagnosticException(Diagnostic.error(failure + why).withHint(hint(old)), e);
    }
    XmlComments.check(old, changed, failure);
    return changed;
  }

  private static void checkPlace(Document old, Document changed, String format, String failure) {
    if (!changed.format().equals(Optional.of(format)) || !changed.content().equals(old.content())) {
      throw refusal(old, "", failure + ": the block would not be read back whole", hint(old));
    }
  }

  private static String hint(Document old) {
    return old.inside != null && !old.source.settings.back()
        ? "a value cannot hold the marker that ends the comment around it"
        : "edit this file by hand";
  }

  private static DiagnosticException refusal(
      Document old, String path, String message, String hint) {
    Position at = old.frontMatter().position(path).orElse(new Position(0, 0));
    return new DiagnosticException(old.source.place(Diagnostic.error(message).withHint(hint), at));
  }

  static boolean holds(FrontMatter wanted, FrontMatter found) {
    return difference("", wanted, found) == null;
  }

  /** Returns the path of the first value that is not as wanted, or null. */
  private static @Nullable String difference(
      String path, @Nullable Object wanted, @Nullable Object found) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (wanted instanceof FrontMatter a && found instanceof FrontMatter b) {
      Set<String> keys = new LinkedHashSet<>(a.keySet());
      keys.addAll(b.keySet());
      for (String key : keys) {
        String inner =
            a.containsKey(key) && b.containsKey(key)
                ? difference(prefix + key, a.get(key), b.get(key))
                : prefix + key;
        if (inner != null) {
          return inner;
        }
      }
      return null;
    }
    if (wanted instanceof List<?> a && found instanceof List<?> b && a.size() == b.size()) {
      for (int i = 0; i < a.size(); i++) {
        String inner = difference(prefix + i, a.get(i), b.get(i));
        if (inner != null) {
          return inner;
        }
      }
      return null;
    }
    return means(wanted, found) ? null : path;
  }

  /** A format without dates holds one as ISO text, and YAML 1.1 takes a local time for UTC. */
  private static boolean means(@Nullable Object wanted, @Nullable Object found) {
    if (wanted instanceof BigDecimal a && found instanceof BigDecimal b) {
      return a.compareTo(b) == 0;
    }
    return Objects.equals(wanted, found)
        || (wanted instanceof Temporal && Values.text(wanted).equals(found))
        || (wanted instanceof LocalDateTime at && at.atOffset(ZoneOffset.UTC).equals(found));
  }
}
