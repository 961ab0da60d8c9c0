package dev.frontis.api;

import dev.frontis.api.internal.ContextLoader;
import dev.frontis.api.internal.StrictText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the loader of a config or data file by its extension. */
final class DataFiles {
  private DataFiles() {}

  static @Nullable DataLoader loader(List<FrontMatterLoader> loaders, String extension) {
    for (FrontMatterLoader loader : loaders) {
      if (loader instanceof DataLoader data && data.extensions().contains(extension)) {
        return data;
      }
    }
    return null;
  }

  static DataLoader require(List<FrontMatterLoader> loaders, String extension) {
    DataLoader loader = loader(loaders, extension);
    if (loader == null) {
      throw new DiagnosticException(
          Diagnostic.error("no loader reads \"." + extension + "\" files as data")
              .withHint("use YAML, TOML or JSON, with its loader on the class path"));
    }
    return loader;
  }

  static DataFile read(List<FrontMatterLoader> loaders, Source file) {
    try {
      DataLoader loader = require(loaders, file.extension());
      if (loader instanceof StrictText) {
        refuseStrays(file);
      }
      return parse(loader, file);
    } catch (DiagnosticException e) {
      throw file.complete(e);
    }
  }

  private static void refuseStrays(Source file) {
    String text = file.verbatim().text();
    if (Text.markLength(text) > 1) {
      throw new DiagnosticException(
          file.error(0, "this format does not allow a second byte-order mark")
              .withHint("save the file as UTF-8 without one"));
    }
    int at = text.indexOf('\r');
    while (at >= 0 && text.startsWith("\r\n", at)) {
      at = text.indexOf('\r', at + 1);
    }
    if (at >= 0 && text.indexOf('\n') >= 0) {
      int offset = Text.normalize(text.substring(0, at)).length();
      throw new DiagnosticException(
          file.error(offset, "this format does not allow a stray carriage return")
              .withHint("delete it, or end every line in the same way"));
    }
  }

  static DataFile parse(DataLoader loader, Source file) {
    ClassLoader outer = ContextLoader.enter(loader.getClass().getClassLoader());
    try {
      return new DataFile(Values.normalize(loader.parseData(file)), file.completeWarnings());
    } catch (Throwable e) {
      throw Claims.fault(loader, file, e);
    } finally {
      ContextLoader.restore(outer);
    }
  }
}
