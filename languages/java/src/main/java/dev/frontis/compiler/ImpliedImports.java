package dev.frontis.compiler;

import dev.frontis.api.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The imports that a plugin's file need not write. Each is of one type, and only of a name that
 * would otherwise be unknown, so no file that compiles without them changes its meaning.
 */
final class ImpliedImports {
  private static final List<String> PACKAGES =
      List.of(
          "dev.frontis.api.site",
          "dev.frontis.api",
          "dev.frontis.api.html",
          "dev.frontis.api.markdown",
          "dev.frontis.api.text",
          "dev.frontis.api.git",
          "dev.frontis.flexmark",
          "java.util",
          "java.util.function",
          "java.util.regex",
          "java.util.stream",
          "java.time",
          "java.time.format",
          "java.io",
          "java.nio.charset",
          "java.nio.file");

  /** The extension points whose names another program is unlikely to have. */
  private static final List<String> DISTINCTIVE =
      List.of(
          "FrontMatterLoader",
          "WritingLoader",
          "LiquidFilter",
          "LiquidTag",
          "SitePlugin",
          "FlexmarkExtension",
          "PermalinkPlaceholder");

  private ImpliedImports() {}

  /** Returns the full names of the types that {@code file}, one of {@code plugin}, is given. */
  static List<String> of(JavaFile file, List<JavaFile> plugin, ClassFiles classFiles) {
    Outline outline = file.outline();
    List<String> inScope = new ArrayList<>(List.of("java.lang", outline.packageName()));
    for (String name : outline.imports()) {
      if (name.endsWith(".*")) {
        inScope.add(name.substring(0, name.length() - 2));
      }
    }
    Set<String> words = new TreeSet<>(outline.words());
    for (JavaFile other : plugin) {
      if (inScope.contains(other.outline().packageName())) {
        words.removeAll(other.outline().declared());
      }
    }
    List<String> types = new ArrayList<>();
    for (String word : words) {
      if (!word.isEmpty()
          && Character.isUpperCase(word.charAt(0))
          && !outline.importsByName(word)
          && inScope.stream().noneMatch(scope -> holds(scope, word, classFiles))) {
        String type = find(word, classFiles);
        if (type != null) {
          types.add(type);
        }
      }
    }
    return types;
  }

  /** Returns the full name that a simple name stands for, or null. */
  static @Nullable String find(String name, ClassFiles classFiles) {
    if (name.equals("Extension")) {
      return "org.pf4j.Extension";
    }
    for (String packageName : PACKAGES) {
      if (classFiles.isPublic(packageName + "." + name)) {
        return packageName + "." + name;
      }
    }
    return null;
  }

  /** Returns the distinctive extension point that a name is, or is a slip of the keys for. */
  static @Nullable String meant(String name) {
    String point = DISTINCTIVE.contains(name) ? name : Spelling.nearest(name, DISTINCTIVE);
    // "BasePlugin" is near to "SitePlugin" too, but a slip seldom changes how a name starts.
    return point != null && name.regionMatches(true, 0, point, 0, 4) ? point : null;
  }

  private static boolean holds(String scope, String name, ClassFiles classFiles) {
    return classFiles.isPublic(scope + "." + name) || classFiles.isPublic(scope + "$" + name);
  }
}
