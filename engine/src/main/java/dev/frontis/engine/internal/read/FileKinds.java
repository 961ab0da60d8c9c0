package dev.frontis.engine.internal.read;

import dev.frontis.api.text.Names;
import java.util.Locale;
import java.util.Set;

/** What the path of a file says about its use. */
final class FileKinds {
  private static final Set<String> MEDIA =
      words(
          "png apng jpg jpeg jfif gif webp avif jxl heic bmp tif tiff ico cur svg svgz woff woff2"
              + " ttf otf eot mp3 m4a aac oga ogg opus wav flac weba mp4 m4v mov ogv webm avi mpg"
              + " mpeg vtt pdf");

  private static final Set<String> WEB = words("html htm xhtml css js mjs wasm webmanifest");

  /** Hosts, crawlers and browsers ask for these by name. */
  private static final Set<String> WELL_KNOWN =
      words(
          "cname robots.txt humans.txt security.txt ads.txt app-ads.txt llms.txt llms-full.txt"
              + " sitemap.xml sitemap.txt feed.xml atom.xml rss.xml opensearch.xml manifest.json"
              + " browserconfig.xml bingsiteauth.xml keybase.txt apple-app-site-association"
              + " staticwebapp.config.json _redirects _headers .htaccess .nojekyll");

  /** What Maven and Gradle keep in {@code src/main}, {@code src/test} and their like. */
  private static final Set<String> CODE =
      words("java kotlin scala groovy resources webapp res js javascript frontend javadoc");

  private static final Set<String> BUILD_FILES =
      words(
          "pom.xml build.gradle build.gradle.kts settings.gradle settings.gradle.kts build.sbt"
              + " build.xml Cargo.toml go.mod pyproject.toml setup.py CMakeLists.txt composer.json"
              + " mix.exs Package.swift pubspec.yaml");

  private static final Set<String> LANGUAGES =
      words(
          "java kt kts scala groovy gradle class properties iml py pyc rs go c h cc cpp hpp cs"
              + " csproj sln swift ex exs dart");

  /** Where tools leave what they compile, download and report. */
  private static final Set<String> TOOL_FOLDERS =
      words("target build out bin obj venv env coverage htmlcov");

  private FileKinds() {}

  static boolean buildsProgram(String name) {
    return BUILD_FILES.contains(name) || name.endsWith(".sln") || name.endsWith(".csproj");
  }

  /** Returns whether a file is part of a program's source tree. */
  static boolean isCode(String path) {
    return LANGUAGES.contains(Names.extension(path))
        || buildsProgram(Names.file(path))
        || !sourceSet(path).isEmpty();
  }

  static boolean isToolFolder(String path) {
    return TOOL_FOLDERS.contains(Names.file(path));
  }

  /**
   * Returns whether a file is of a kind that tools make for a site: a style, a page or an image.
   */
  static boolean isForWeb(String path) {
    // The pages of an API reference load these, and so do the references that link to it.
    return path.endsWith("/scripts/pages.json")
        || path.endsWith("/package-list")
        || path.endsWith("/element-list")
        || isServed(path.endsWith(".map") ? Names.withoutSuffix(path) : path);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** Returns whether a file is an image, a font, a recording or a PDF. */
  static boolean isMedia(String path) {
    return MEDIA.contains(Names.extension(path));
  }

  /** Returns whether a file is meant for the web, though no page may name it. */
  static boolean isServed(String path) {
    String name = Names.file(path).toLowerCase(Locale.ROOT);
    boolean tool =
        name.endsWith(".config.js")
            || name.endsWith(".config.mjs")
            || name.equals("gulpfile.js")
            || name.equals("gruntfile.js");
    return (isMedia(path) || WEB.contains(Names.extension(path)) || WELL_KNOWN.contains(name))
        && !tool
        && !isTestScript(path)
        && sourceSet(path).isEmpty();
  }

  private static boolean isTestScript(String path) {
    return (path.endsWith(".js") || path.endsWith(".mjs"))
        && path.matches("(.*/)?(tests?|e2e|__tests__)/.*|.*\\.(spec|test)\\.m?js");
  }

  /** Returns "main" for a file in {@code src/main/java}, and so on; "" for one that is not code. */
  static String sourceSet(String path) {
    String[] names = path.split("/", -1);
    for (int i = 0; i + 3 < names.length; i++) {
      boolean code =
          CODE.contains(names[i + 2])
              ? !Set.of("site", "docs", "doc", "assets").contains(names[i + 1])
              : names[i + 1].equals("test") || names[i + 1].equals("it");
      if (names[i].equals("src") && code) {
        return names[i + 1];
      }
    }
    return "";
  }
}
