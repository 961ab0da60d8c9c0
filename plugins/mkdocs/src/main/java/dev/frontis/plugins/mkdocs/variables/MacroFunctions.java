package dev.frontis.plugins.mkdocs.variables;

import dev.frontis.api.git.Git;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.jinja.Callable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the plugin {@code macros} itself defines: the time, the machine and the last commit. */
final class MacroFunctions {
  private static final List<String> COMMIT =
      List.of(
          "short_commit",
          "commit",
          "author",
          "author_email",
          "committer",
          "committer_email",
          "date_ISO",
          "date",
          "message");

  private MacroFunctions() {}

  static Map<String, Object> all(Context context) {
    Lazy<Map<String, Object>> git = new Lazy<>(() -> git(context));
    return Map.of(
        "git",
        git,
        "environment",
        environment(context),
        "now",
        (Callable) given -> context.site().time().toLocalDateTime(),
        "fix_url",
        (Callable) given -> fromPage(given.text(0, "url", "")));
  }

  private static String fromPage(String url) {
    return Urls.hasScheme(url) || url.isEmpty() || url.startsWith("#") ? url : "../" + url;
  }

  /** A safe build shows nothing of the machine. The versions are those whose work Frontis does. */
  private static Map<String, Object> environment(Context context) {
    return Map.of(
        "system", context.isSafe() ? "" : System.getProperty("os.name"),
        "system_version", context.isSafe() ? "" : System.getProperty("os.version"),
        "python_version", "",
        "mkdocs_version", "1.6",
        "macros_plugin_version", "1.0",
        "jinja2_version", "3.1");
  }

  private static Map<String, Object> git(Context context) {
    String format = "--format=%h%x00%H%x00%an%x00%ae%x00%cn%x00%ce%x00%cd%x00%cI%x00%B";
    String[] fields =
        run(context, "log", "-1", "--no-show-signature", format).split("\0", COMMIT.size());
    boolean found = fields.length == COMMIT.size();
    Map<String, Object> git = new LinkedHashMap<>();
    git.put("status", found);
    for (int i = 0; i < COMMIT.size(); i++) {
      git.put(COMMIT.get(i), found ? fields[i] : "");
    }
    if (found) {
      git.put("date", OffsetDateTime.parse(fields[COMMIT.indexOf("date")]));
    }
    git.put("tag", found ? run(context, "describe", "--tags") : "");
    git.put("short_tag", found ? run(context, "describe", "--tags", "--abbrev=0") : "");
    git.put("raw", found ? run(context, "log", "-1", "--no-show-signature") : "");
    git.put("root_dir", found ? Names.of(context.project()) : "");
    return git;
  }

  /** Returns what git prints, or "" if it fails, is not installed or may not be run. */
  private static String run(Context context, String... arguments) {
    if (context.isSafe()) {
      return "";
    }
    ProcessBuilder command = Git.command(context.siteFolder(), List.of(arguments));
    try (InputStream printed =
        command.redirectError(ProcessBuilder.Redirect.DISCARD).start().getInputStream()) {
      return new String(printed.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
