package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has a loader edit or rewrite a document's block, and accepts only what reads back as meant. */
final class Edits {
  private Edits() {}

  static Document set(Document document, String path, @Nullable Object value) {
    try {
      FrontMatter old = document.frontMatter();
      FrontMatter wanted = with(document, path, value);
      if (wanted.equals(old)) {
        return document;
      }
      return document.claimant == null
          ? ReadBack.created(document, NewBlocks.add(document, wanted), wanted)
          : Steps.apply(document, new Edit(KeyPaths.split(old, path), false, wanted));
    } catch (DiagnosticException e) {
      throw document.source.complete(e);
    }
  }

  /** Makes one edit for each key at the top that differs. None of those has a dot in its name. */
  static Document setAll(Document document, FrontMatter wanted) {
    FrontMatter old = document.frontMatter();
    Document edited = document;
    for (Slot slot : wanted.slots.values()) {
      if (!Objects.equals(slot, old.slots.get(slot.key))) {
        edited = set(edited, slot.key, slot.value);
      }
    }
    for (String key : old.keySet()) {
      if (!wanted.containsKey(key)) {
        edited = remove(edited, key);
      }
    }
    return edited;
  }

  /** A path that cannot be followed is an error at the last key that it reaches. */
  private static FrontMatter with(Document document, String path, @Nullable Object value) {
    FrontMatter old = document.frontMatter();
    try {
      return old.with(path, value);
    } catch (DiagnosticException e) {
      List<String> steps = KeyPaths.split(old, path);
      for (int depth = steps.size() - 1; depth > 0; depth--) {
        Slot reached = KeyPaths.find(old, steps.subList(0, depth));
        Position at = reached == null ? null : reached.position();
        if (at != null) {
          throw new DiagnosticException(document.source.place(e.diagnostic(), at), e);
        }
      }
      throw e;
    }
  }

  static Document remove(Document document, String path) {
    FrontMatter old = document.frontMatter();
    try {
      return old.has(path)
          ? edit(document, new Edit(KeyPaths.split(old, path), true, old.without(path)))
          : document;
    } catch (DiagnosticException e) {
      throw document.source.complete(e);
    }
  }

  static Document edit(Document document, Edit edit) {
    Document block = innermost(document);
    if (!(block.claimant instanceof WritingLoader writer)) {
      throw new DiagnosticException(
          Diagnostic.error("the loader \"" + block.loader().orElse("") + "\" cannot write")
              .withHint("convert the front matter to a format that can, such as yaml"));
    }
    Source file = block.source.fresh();
    String edited = guarded(writer, block.source, () -> writer.edit(file, edit));
    List<Diagnostic> losses = new ArrayList<>(document.source.losses);
    for (Diagnostic warning : file.warnings) {
      // A warning with a line comes from reading the old text, and the new text has its own.
      if (warning.line() == 0 && !losses.contains(warning)) {
        losses.add(warning);
      }
    }
    return ReadBack.edited(document, rewrapped(document, edited), edit, losses);
  }

  static Document convert(Document document, String format, WriteStyle style) {
    try {
      WritingLoader writer = writer(document.source.settings, format);
      Document block = innermost(document);
      if (block.claimant == null) {
        return document;
      }
      Source file = block.source;
      String fresh = guarded(writer, file, () -> writer.write(block.frontMatter(), style));
      if (XmlComments.isInComment(document)) {
        fresh = XmlComments.fenced(document.source, fresh);
      }
      String text = file.text().substring(0, file.start()) + fresh + block.content();
      List<Diagnostic> losses = new ArrayList<>();
      if (block.claimant instanceof WritingLoader old
          && guarded(old, file, () -> old.hasComments(file.fresh()))) {
        losses.add(Diagnostic.warning("the comments in the front matter are dropped"));
      }
      return ReadBack.converted(document, rewrapped(document, text), format, losses);
    } catch (DiagnosticException e) {
      throw document.source.complete(e);
    }
  }

  static WritingLoader writer(Settings settings, String format) {
    List<String> names = new ArrayList<>();
    for (FrontMatterLoader loader : settings.claimers()) {
      if (loader instanceof WritingLoader writer) {
        if (writer.name().equals(format)) {
          return writer;
        }
        names.add(writer.name());
      }
    }
    throw new DiagnosticException(
        Diagnostic.error("no loader writes \"" + format + "\"")
            .withHint(names.isEmpty() ? "" : "the formats are " + String.join(", ", names)));
  }

  private static Document innermost(Document document) {
    return document.inside == null ? document : innermost(document.inside);
  }

  private static String rewrapped(Document document, String block) {
    Document inside = document.inside;
    return inside == null ? block : Rewrap.apply(document.source, inside, rewrapped(inside, block));
  }

  static <T> T guarded(FrontMatterLoader loader, Source file, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get());
    } catch (Throwable e) {
      throw Claims.fault(loader, file.fresh(), e);
    }
  }
}
