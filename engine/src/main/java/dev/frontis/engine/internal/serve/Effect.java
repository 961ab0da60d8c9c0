package dev.frontis.engine.internal.serve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a change to files means for an open page. */
enum Effect {
  NONE,
  STYLES,
  RELOAD;

  private static final Pattern STYLE_SHEET = Pattern.compile("(?is).*\\.(css|scss|sass|css\\.map)");
  // Swap, lock and backup files; 4913 is how Vim tries whether it may write in a folder.
  private static final Pattern LITTER =
      Pattern.compile("(?s)\\..*\\.(sw[a-px]|kate-swp)|\\.#.*|#.*#|.*~|4913|\\.DS_Store");

  static Effect of(Set<Path> changed) {
    List<Path> paths = changed.stream().filter(path -> !is(LITTER, path)).toList();
    if (paths.isEmpty()) {
      return NONE;
    }
    // An atomic save goes through a file of any name, which is gone by now.
    List<Path> present = paths.stream().filter(Files::exists).toList();
    boolean styles = !present.isEmpty() && present.stream().allMatch(it -> is(STYLE_SHEET, it));
    return styles ? STYLES : RELOAD;
  }

  private static boolean is(Pattern kind, Path path) {
    return kind.matcher(String.valueOf(path.getFileName())).matches();
  }
}
