package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The options of one extension, or of one block. */
public record Options(Map<String, Object> values) {
  public static Options of(ListedExtensions listed, String extension) {
    return new Options(listed.options(extension));
  }

  public boolean flag(String name, boolean otherwise) {
    return Loose.flag(values.get(name), otherwise);
  }

  public String text(String name, String otherwise) {
    return Loose.text(values.get(name), otherwise);
  }

  int number(String name, int otherwise) {
    return Objects.requireNonNullElse(Loose.whole(values.get(name)), otherwise);
  }

  /** Returns a list of texts. A list that is written empty stays so. */
  public List<String> texts(String name, String... otherwise) {
    return values.get(name) == null ? List.of(otherwise) : Loose.texts(values.get(name));
  }

  Options map(String name) {
    return new Options(Loose.map(values.get(name)));
  }

  /** Returns a list of maps, in which a text stands for a map with only that "name". */
  List<Options> entries(String name, Object... otherwise) {
    List<Options> entries = new ArrayList<>();
    Object written = values.get(name);
    for (Object item : written == null ? List.of(otherwise) : Loose.items(written)) {
      entries.add(new Options(item instanceof String ? Map.of("name", item) : Loose.map(item)));
    }
    return entries;
  }
}
