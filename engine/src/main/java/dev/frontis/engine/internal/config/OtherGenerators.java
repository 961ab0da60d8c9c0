package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises a site that was written for a generator whose conventions Frontis does not have. */
final class OtherGenerators {
  /** A generator is known by a folder of pages, and by a file that has a certain line. */
  private record Sign(String generator, String folder, List<String> files, String line) {}

  private static final String MAVEN = "Maven (Doxia)";

  private static final List<String> HUGO_CONFIGS =
      List.of(
          "config.toml",
          "config.yaml",
          "config.yml",
          "config.json",
          "config/_default/config.toml",
          "config/_default/config.yaml");

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("Hexo", "source", List.of("package.json"), "\"hexo\"\\s*:"),
          new Sign("Hexo", "source", List.of("_config.yml"), "(?m)^(source_dir|public_dir):"),
          new Sign(
              "Hugo",
              "",
              List.of(
                  "hugo.toml",
                  "hugo.yaml",
                  "hugo.yml",
                  "hugo.json",
                  "config/_default/hugo.toml",
                  "config/_default/hugo.yaml"),
              ""),
          new Sign("Hugo", "content", HUGO_CONFIGS, "(?im)^\\W*(baseURL|languageCode)\\W*[=:]"),
          new Sign("Hugo", "archetypes", HUGO_CONFIGS, ""),
          new Sign("Zola", "content", List.of("config.toml", "zola.toml"), "(?m)^base_url\\s*="),
          new Sign("JBake", "content", List.of("jbake.properties"), ""),
          new Sign("Pelican", "content", List.of("pelicanconf.py"), ""),
          new Sign(MAVEN, "", List.of("site.xml"), "<(site|project)[\\s>/]"),
          new Sign(MAVEN, "apt", List.of("apt/index.apt", "apt/index.apt.vm"), ""),
          new Sign(MAVEN, "xdoc", List.of("xdoc/index.xml", "xdoc/index.xml.vm"), ""),
          new Sign(MAVEN, "markdown", List.of("markdown/index.md.vm"), ""));

  private OtherGenerators() {}

  static void report(SiteFolder site, Problems problems) {
    List<String> names = DiskFolder.names(site.real());
    // Only Hexo shares the name of its config with a kind of site that Frontis builds.
    boolean claimed = !site.configFiles().isEmpty();
    boolean shared = claimed && site.configFiles().get(0).endsWith("_config.yml");
    for (Sign sign : SIGNS) {
      boolean possible = sign.generator.equals("Hexo") ? shared || !claimed : !claimed;
      if (!possible || !(sign.folder.isEmpty() || names.contains(sign.folder))) {
        continue;
      }
      for (String path : sign.files) {
        SourceFile file = names.contains(path.split("/", 2)[0]) ? site.files().find(path) : null;
        if (file != null
            && Pattern.compile(sign.line).matcher(new String(file.bytes(), UTF_8)).find()) {
          problems.add(warning(sign).in(file.shown()));
          return;
        }
      }
    }
  }

  private static Diagnostic warning(Sign sign) {
    return Diagnostic.warning(
            "this is a "
                + sign.generator
                + " site, whose config, themes and templates Frontis does not read")
        .withHint(
            "to build its pages alone, write \"source: "
                + (sign.generator.equals(MAVEN)
                    ? "markdown"
                    : sign.folder.equals("source") ? "source" : "content")
                + "\" and \"theme: frontis\" in frontis.config.yml");
  }
}
