package dev.frontis.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loader whose format also stands alone, in config and data files. Thread-safe. */
public interface DataLoader extends FrontMatterLoader {
  /** Returns the extensions of such files, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Returns a whole file's value: a map, a list, a scalar or null.
   *
   * @throws DiagnosticException if the file is broken
   */
  @Nullable Object parseData(Source file);

  /**
   * Returns a whole file that holds {@code value}, which has one of the types that {@link
   * FrontMatter} lists.
   *
   * @throws DiagnosticException naming the key, if the format cannot hold a value
   */
  String writeData(@Nullable Object value, WriteStyle style);
}
