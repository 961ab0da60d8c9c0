package dev.frontis.plugins.samples.page;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files of the project that a page may include, by whichever syntax it names them. */
final class NamedFiles {
  private static final int MOST_FILES = 200;
  private static final long MOST_BYTES = 2_000_000;
  private static final Pattern INCLUDES =
      Pattern.compile("-8<-|include|render|!\\[\\[|\\{!|^[\\s>]*+[^\\s(]++\\s*+$");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_./-]++");

  private final Context context;
  private final Map<String, List<Written>> pages = new HashMap<>();

  /** The paths from the source, by the name of the file without its underscore and extension. */
  private final Map<String, List<String>> byStem = new HashMap<>();

  NamedFiles(Context context) {
    this.context = context;
  }

  /** Returns a page, and then what it names at any depth. A generated page gives nothing. */
  List<Written> of(String page) {
    return pages.computeIfAbsent(page, this::gather);
  }

  private List<Written> gather(String page) {
    List<Written> all = new ArrayList<>();
    read(page).ifPresent(file -> all.add(new Written(file.shown(), file.text(), null, 0)));
    Set<String> seen = new HashSet<>(Set.of(page));
    for (int next = 0; next < all.size() && all.size() < MOST_FILES; next++) {
      Written file = all.get(next);
      for (int line = 0; line < file.size(); line++) {
        for (String path : namedIn(file.lines().get(line))) {
          SiteFile found = seen.add(path) ? read(path).orElse(null) : null;
          if (found != null) {
            all.add(new Written(found.shown(), found.text(), file, line));
          }
        }
      }
    }
    return all;
  }

  private Optional<SiteFile> read(String path) {
    try {
      return context.read(path).filter(file -> file.size() < MOST_BYTES && !file.text().isEmpty());
    } catch (DiagnosticException e) {
      // What is not text, or is outside the project, cannot have been included.
      return Optional.empty();
    }
  }

  private List<String> namedIn(String line) {
    List<String> paths = new ArrayList<>();
    if (!INCLUDES.matcher(line).find()) {
      return paths;
    }
    if (byStem.isEmpty()) {
      index(context.project().toFile());
    }
    for (Matcher name = NAME.matcher(line); name.find(); ) {
      String tail = name.group().replaceFirst("^[./]++", "");
      List<String> same = byStem.getOrDefault(stem(tail), List.of());
      List<String> exact = same.stream().filter(it -> ("/" + it).endsWith("/" + tail)).toList();
      paths.addAll(exact.isEmpty() ? same : exact);
    }
    return paths;
  }

  private static String stem(String path) {
    return Names.stem(path).replaceFirst("^_", "");
  }

  private void index(File folder) {
    File[] files = folder.listFiles();
    if (files == null || folder.toPath().equals(context.destination())) {
      return;
    }
    Arrays.sort(files);
    for (File file : files) {
      String name = file.getName();
      if (!file.isDirectory()) {
        String path = Names.of(context.source().relativize(file.toPath()));
        byStem.computeIfAbsent(stem(name), key -> new ArrayList<>()).add(path);
      } else if (!Set.of(".git", ".gradle", ".frontis", "node_modules").contains(name)
          && !Files.isSymbolicLink(file.toPath())) {
        index(file);
      }
    }
  }
}
