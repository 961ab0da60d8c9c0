package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps a bare folder from publishing the code that its pages link to. {@link SourceLinks} then
 * sends the reader to the repository, which shows such a file where a browser would download it.
 */
final class LinkedCode implements SiteHook {
  private static final Set<String> LANGUAGES =
      Set.of("java", "kt", "kts", "scala", "groovy", "gradle");
  private static final Set<String> BUILD_FILES = Set.of("pom.xml", "gradle.properties");

  /** These are code only among the resources of a program. */
  private static final Set<String> SETTINGS = Set.of("properties", "xml", "yml", "yaml");

  private final Set<String> linkedNames = new HashSet<>();

  @Override
  public String name() {
    return "linked_code";
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    for (Resource page : resources) {
      for (String opening : List.of("](", "]: ", "href=\"")) {
        noteLinks(page.content(), opening);
      }
    }
    return resources;
  }

  /** Files that nothing links to are left to the bare folder's own rule, which lists them. */
  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    List<String> included = Loose.texts(context.config().get("include"));
    List<StaticFile> kept = new ArrayList<>(files.size());
    for (StaticFile file : files) {
      String path = file.path();
      boolean held =
          linkedNames.contains(Names.file(path)) && isCode(path) && !isIncluded(path, included);
      kept.add(held ? file.withOutput(false) : file);
    }
    return kept;
  }

  private void noteLinks(String text, String opening) {
    for (int at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
      int start = at + opening.length();
      int end = start;
      while (end < text.length() && ")>\"#?\n ".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      linkedNames.add(Names.file(text.substring(start, end)));
      at = end - 1;
    }
  }

  private static boolean isCode(String path) {
    String extension = Names.extension(path);
    return LANGUAGES.contains(extension)
        || BUILD_FILES.contains(Names.file(path))
        || (SETTINGS.contains(extension) && path.matches("(.*/)?src/(main|test)/.*"));
  }

  private static boolean isIncluded(String path, List<String> patterns) {
    for (String written : patterns) {
      String pattern = Names.normalize(written);
      if (Glob.matches(pattern, path) || Glob.matches(pattern, Names.file(path))) {
        return true;
      }
    }
    return path.contains("/") && isIncluded(Names.folder(path), patterns);
  }
}
