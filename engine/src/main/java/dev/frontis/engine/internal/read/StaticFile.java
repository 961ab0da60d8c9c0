package dev.frontis.engine.internal.read;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.files.SourceFile;

/**
 * A file that is copied as it is.
 *
 * @param collection the label of the collection in whose folder it lies, or ""
 * @param data the defaults that apply to it
 */
public record StaticFile(
    SourceFile file, String collection, String url, FrontMatter data, boolean hasOutput)
    implements dev.frontis.api.site.StaticFile {
  @Override
  public String path() {
    return file.path();
  }

  @Override
  public StaticFile withUrl(String url) {
    return new StaticFile(file, collection, url, data, hasOutput);
  }

  @Override
  public StaticFile withOutput(boolean output) {
    return new StaticFile(file, collection, url, data, output);
  }
}
