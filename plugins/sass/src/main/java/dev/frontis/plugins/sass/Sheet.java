package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;

/** A text to compile, and the path in the source for which it stands. */
record Sheet(String path, String text, SassSettings settings) {
  /** Returns the folders that an import is sought in, after that of the file which has it. */
  List<Place> loadPaths() {
    List<Place> places = new ArrayList<>();
    for (String folder : settings.folders()) {
      places.add(new Place(false, folder));
    }
    places.add(new Place(true, "_sass"));
    places.add(new Place(false, Names.folder(path)));
    places.add(new Place(true, Names.folder(path)));
    if (settings.rubyDefaults()) {
      places.add(new Place(false, ""));
    }
    return places;
  }

  /**
   * Puts what a compiler made into the form in which it is published.
   *
   * @param sources the name and then the text of each file that {@code mappings} refers to
   */
  Compiled finish(String css, String mappings, List<String> sources, List<Diagnostic> warnings) {
    if (css.startsWith("\uFEFF") && settings.rubyDefaults()) {
      css = (settings.addCharset() ? "@charset \"UTF-8\";" : "") + css.substring(1);
    }
    List<String> names = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      (i % 2 == 0 ? names : texts).add(Escapes.json(sources.get(i)));
    }
    String map =
        "{\"version\":3,\"file\":"
            + Escapes.json(Names.stem(path) + ".css")
            + ",\"sources\":["
            + String.join(",", names)
            + "],\"sourcesContent\":["
            + String.join(",", texts)
            + "],\"names\":[],\"mappings\":"
            + Escapes.json(mappings)
            + "}\n";
    return new Compiled(css.stripTrailing() + "\n", map, List.copyOf(warnings));
  }
}
