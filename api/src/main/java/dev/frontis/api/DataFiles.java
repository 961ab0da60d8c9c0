package dev.frontis.api;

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
      return parse(require(loaders, file.extension()), file);
    } catch (DiagnosticException e) {
      throw file.complete(e);
    }
  }

  static DataFile parse(DataLoader loader, Source file) {
    try {
      return new DataFile(Values.normalize(loader.parseData(file)), file.completeWarnings());
    } catch (Throwable e) {
      throw Claims.fault(loader, file, e);
    }
  }
}
