package dev.frontis.engine.internal.model;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.StaticFile;
import dev.frontis.engine.internal.files.SourceFile;

/**
 * A file that is copied as it is.
 *
 * @param collection the label of the collection in whose folder it lies, or ""
 * @param data the defaults that apply to it
 */
public record CopiedFile(
    SourceFile file, String collection, String url, FrontMatter data, boolean hasOutput)
    implements StaticFile {
  @Override
  public String path() {
    return file.path();
  }

  @Override
  public CopiedFile withUrl(String url) {
    return new CopiedFile(file, collection, url, data, hasOutput);
  }

  @Override
  public CopiedFile withOutput(boolean output) {
    return new CopiedFile(file, collection, url, data, output);
  }
}
