package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.theme.ThemeSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the settings of MkDocs into those of Frontis, each at the line that it came from. */
public final class Translation {
  private static final Pattern ADDRESS = Pattern.compile("(https?://[^/?#\\s]+)([^?#\\s]*).*");
  private static final Pattern EDIT_BRANCH =
      Pattern.compile("(?:^|/)(?:edit|_edit|blob|tree|src)/(?:branch/)?([^/{]+)/");

  /** The plugins of MkDocs that only add a syntax, as an extension of Markdown does. */
  private static final List<String> SYNTAX_PLUGINS =
      List.of("mermaid2", "callouts", "roamlinks", "ezlinks");

  private final FrontMatter written;
  private final FrontMatter.Builder out = FrontMatter.builder();

  private Translation(FrontMatter written) {
    this.written = written;
  }

  public static FrontMatter of(FrontMatter written) {
    return new Translation(PluginSettings.offline(written)).translate();
  }

  private FrontMatter translate() {
    out.put("mkdocs", withListsAsMaps(), null, null);
    copy("site_name", "title");
    copy("site_description", "description");
    copy("site_author", "author");
    copy("docs_dir", "source");
    copy("site_dir", "destination");
    copy("theme.locale", "lang");
    copy("theme.language", "lang");
    Matcher address = ADDRESS.matcher(text("site_url"));
    if (address.matches()) {
      put("site_url", "url", address.group(1));
      put("site_url", "base_path", address.group(2));
    } else {
      copy("site_url", "url");
    }
    boolean folders = Loose.flag(written.get("use_directory_urls"), true);
    put("use_directory_urls", "relative_urls", Map.of("disk", !folders));
    put("markdown_extensions", "markdown", markdown());
    put("repo_url", "git", git());
    Publishing.translate(written, out);
    if (written.get("validation") != null) {
      put("validation", "check", Map.of("allow", Validation.allowed(written.get("validation"))));
    }
    PluginSettings.translate(written, out);
    if (written.get("theme") instanceof Map<?, ?>
        || "material".equals(written.get("theme"))
        || Loose.map(Named.in(written.get("markdown_extensions")).get("toc"))
            .containsKey("toc_depth")
        || written.containsKey("extra")
        || written.containsKey("extra_css")) {
      ThemeSettings.translate(written, out);
    }
    if (!footer().isEmpty()) {
      put("copyright", "footer", footer());
    }
    return out.build();
  }

  /** Returns the file as it was written, but with one form for the lists that may have two. */
  private FrontMatter withListsAsMaps() {
    FrontMatter.Builder file = FrontMatter.builder();
    for (Map.Entry<String, Object> entry : written.entrySet()) {
      String key = entry.getKey();
      boolean named = key.equals("plugins") || key.equals("markdown_extensions");
      file.put(
          key,
          named ? Named.in(entry.getValue()) : entry.getValue(),
          written.position(key).orElse(null),
          null);
    }
    file.put("features", features(), null, null);
    return file.build();
  }

  /** Returns the features that are in effect, among them "mkdocs-plugin-NAME" for each plugin. */
  private List<String> features() {
    List<String> on = new ArrayList<>();
    on.add("asset-path");
    on.add("mkdocs-nav");
    if (written.get("extra_css") != null
        || (written.get("theme") instanceof Map<?, ?> && ThemeSettings.hasMore(written))) {
      on.add("mkdocs-look");
    }
    on.add("mkdocs-extra-files");
    on.add("mkdocs-redirect-maps");
    on.add("mkdocs-unused-settings");
    for (String plugin : Named.in(written.get("plugins")).keySet()) {
      on.add("mkdocs-plugin-" + plugin);
      if (Supported.PAGE_PLUGINS.contains(plugin)) {
        on.add("mkdocs-page-plugins");
      } else if (Supported.FILE_PLUGINS.contains(plugin)) {
        on.add("mkdocs-file-plugins");
      }
    }
    return on;
  }

  private Map<String, Object> markdown() {
    Map<String, Map<String, Object>> on = Named.in(written.get("markdown_extensions"));
    Map<String, Object> markdown = new LinkedHashMap<>();
    markdown.put("dialect", "gfm");
    markdown.put(
        "annotate", Loose.texts(written.get("theme.features")).contains("content.code.annotate"));
    Map<String, Object> listed = new LinkedHashMap<>(on);
    for (String plugin : Named.in(written.get("plugins")).keySet()) {
      if (SYNTAX_PLUGINS.contains(plugin)) {
        listed.put(plugin + "-plugin", Map.of());
      }
    }
    markdown.put("extensions", listed);
    markdown.put("hard_wrap", on.containsKey("nl2br"));
    markdown.put("smart_quotes", on.containsKey("smarty"));
    return markdown;
  }

  private Map<String, Object> git() {
    Map<String, Object> git = new LinkedHashMap<>();
    String repository = text("repo_url").replaceFirst("/+$", "");
    Matcher address = ADDRESS.matcher(repository);
    if (address.matches() && !address.group(2).isEmpty()) {
      git.put("url", repository);
    }
    String edit = text("edit_uri_template");
    if (edit.isEmpty() && !text("edit_uri").isEmpty()) {
      edit = text("edit_uri").replaceFirst("(?<![/=])$", "/") + "{path}";
    }
    edit = edit.replace("!q}", "}");
    boolean perPage = edit.contains("{path}") || edit.contains("{path_noext}");
    Matcher branch = EDIT_BRANCH.matcher(edit);
    if (branch.find()) {
      git.put("branch", branch.group(1));
    }
    if (edit.isEmpty() && (written.containsKey("edit_uri") || isUnknownHost(repository))) {
      git.put("edit", false);
    } else if (perPage && ADDRESS.matcher(edit).matches()) {
      git.put("edit", edit);
    } else if (perPage && address.matches()) {
      String start = edit.startsWith("/") ? address.group(1) : repository;
      git.put("edit", start + (edit.matches("[/?#].*") ? "" : "/") + edit);
    }
    return git;
  }

  /** Nobody can tell where such a host edits a file. */
  private static boolean isUnknownHost(String repository) {
    for (String host : List.of("github", "gitlab", "bitbucket", "gitea", "codeberg", "forgejo")) {
      if (repository.toLowerCase(Locale.ROOT).contains(host)) {
        return false;
      }
    }
    return !repository.isEmpty();
  }

  /** The copyright is HTML, as in MkDocs. The link to the repository follows it. */
  private String footer() {
    String copyright = text("copyright").isEmpty() ? "" : "<p>" + text("copyright") + "</p>";
    Matcher repository = ADDRESS.matcher(text("repo_url"));
    // The masthead shows it for a project with a look of its own.
    if (!repository.matches() || ThemeSettings.hasLook(written)) {
      return copyright;
    }
    String name =
        text("repo_name").isEmpty() ? text("repo_url").split("//", 2)[1] : text("repo_name");
    return copyright
        + "<p><a href=\""
        + Escapes.html(text("repo_url"))
        + "\">"
        + Escapes.html(name)
        + "</a></p>";
  }

  private String text(String key) {
    return Loose.text(written.get(key), "").strip();
  }

  private void copy(String from, String to) {
    Object value = written.get(from);
    if (value != null) {
      put(from, to, value);
    }
  }

  private void put(String from, String to, Object value) {
    out.put(to, value, written.position(from).orElse(null), null);
  }
}
