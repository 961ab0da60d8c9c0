package dev.frontis.api;

import dev.frontis.api.internal.ContextLoader;
import dev.frontis.api.internal.NamedJars;
import dev.frontis.api.internal.Thrown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks loaders in turn, and turns whatever a faulty one does into a diagnostic that names it. */
final class Claims {
  private Claims() {}

  /** Reads a whole file: the first claim, else a document without front matter. */
  static Document read(Source file) {
    try {
      if (file.settings.back()) {
        return BackMatter.read(file);
      }
      Document claimed = first(file);
      if (claimed != null) {
        return claimed;
      }
      Diagnostic missed = NearMisses.find(file);
      if (missed != null && missed.isError()) {
        throw new DiagnosticException(missed);
      }
      if (missed != null) {
        file.warn(missed);
      }
      return new Document(file, null, new Result(file.text(), FrontMatter.empty(), 0), 1);
    } catch (DiagnosticException e) {
      throw file.complete(e);
    }
  }

  static @Nullable Document first(Source file) {
    for (FrontMatterLoader loader : file.settings.claimers()) {
      Result result = ask(loader, file);
      if (result != null) {
        int header = file.text().length() - result.content().length();
        return new Document(file, loader, result, file.position(header).line());
      }
    }
    return null;
  }

  static @Nullable FrontMatterLoader firstLikely(Source head) {
    for (FrontMatterLoader loader : head.settings.claimers()) {
      if (isLikely(loader, head)) {
        return loader;
      }
    }
    return null;
  }

  private static boolean isLikely(FrontMatterLoader loader, Source head) {
    ClassLoader outer = ContextLoader.enter(loader.getClass().getClassLoader());
    try {
      head.likelyInside = null;
      return readsType(loader, head) && loader.mightRead(head);
    } catch (Throwable e) {
      throw fault(loader, head, e);
    } finally {
      ContextLoader.restore(outer);
    }
  }

  /** Returns whether {@code loader} takes the file, be it to read it or to call it broken. */
  static boolean claims(FrontMatterLoader loader, Source file) {
    if (!isLikely(loader, file)) {
      return false;
    }
    try {
      return ask(loader, file) != null;
    } catch (DiagnosticException e) {
      return true;
    }
  }

  private static @Nullable Result ask(FrontMatterLoader loader, Source file) {
    ClassLoader outer = ContextLoader.enter(loader.getClass().getClassLoader());
    try {
      file.inside = null;
      Result result = readsType(loader, file) ? loader.read(file).orElse(null) : null;
      if (result != null && !file.endsWith(result.content())) {
        throw new IllegalStateException("its content is not exactly what follows the block");
      }
      return result == null ? null : withPositions(file, result);
    } catch (Throwable e) {
      throw fault(loader, file, e);
    } finally {
      ContextLoader.restore(outer);
    }
  }

  static boolean readsType(FrontMatterLoader loader, Source file) {
    List<String> types = loader.fileTypes();
    return types.isEmpty() || file.fileName().isEmpty() || types.contains(file.extension());
  }

  /** A loader that places any key is trusted with all of them. */
  static Result withPositions(Source file, Result result) {
    for (Slot slot : result.frontMatter().slots.values()) {
      if (slot.position() != null) {
        return result;
      }
    }
    return result.frontMatter().isEmpty() ? result : KeyLines.added(file, result);
  }

  /** The cause may be anything: Kotlin and Groovy throw checked exceptions undeclared. */
  static DiagnosticException fault(FrontMatterLoader loader, Source file, Throwable cause) {
    if (cause instanceof OutOfMemoryError notItsFault) {
      throw notItsFault;
    }
    if (cause instanceof DiagnosticException known) {
      if (known.diagnostics().size() > 1 || known.diagnostic().line() > 0) {
        return known;
      }
      Diagnostic placed = file.place(known.diagnostic(), file.position(file.start()));
      return new DiagnosticException(placed, known.getCause());
    }
    Thrown thrown = new Thrown(cause, loader.getClass().getName());
    String missing = thrown.missingClass();
    String what = thrown.cause().toString();
    String hint = "tell the loader's author, or list it under loaders.disable in the config";
    if (cause instanceof GuardedText.Runaway) {
      what = cause.getMessage();
    } else if (missing != null) {
      what = "the class " + missing + " is missing";
      hint = Thrown.libraryHint(Thrown.isFromSource(loader.getClass()));
    }
    String who = "the loader \"" + loader.name() + "\"" + jar(loader);
    return new DiagnosticException(
        file.error(file.start(), who + " failed: " + what + thrown.place())
            .withHint(hint)
            .withCause(cause),
        cause);
  }

  private static String jar(FrontMatterLoader loader) {
    var code = loader.getClass().getProtectionDomain().getCodeSource();
    String path = code == null || code.getLocation() == null ? "" : code.getLocation().getPath();
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.endsWith(".jar")
        ? " in " + NamedJars.shown(loader.getClass().getClassLoader(), name)
        : "";
  }
}
