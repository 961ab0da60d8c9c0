package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads what the config says under {@code deploy}, over which the request has the last word. */
record DeploySettings(FrontMatter config, Request request, Path site) {
  /** How the folder of an alias leads to its version. */
  enum AliasType {
    SYMLINK,
    REDIRECT,
    COPY
  }

  String branch() {
    return text("branch", "gh-pages");
  }

  String remote() {
    return text("remote", "origin");
  }

  /** Returns the folders from the top of the branch to the one that is published into. */
  List<String> prefix() {
    List<String> folders = new ArrayList<>(List.of(text("prefix", "").split("/", -1)));
    folders.removeAll(List.of("", "."));
    folders.forEach(name -> FolderNames.requirePlain(name, "a folder of the prefix"));
    return folders;
  }

  AliasType aliasType() {
    String name = text("alias_type", "symlink");
    try {
      return AliasType.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw Refusal.of(
          "there is no type of alias \"" + name + "\"", "use symlink, redirect or copy");
    }
  }

  /** Returns the names that may stand for the newest version, the best first. */
  List<String> newest() {
    List<String> names = new ArrayList<>(Loose.texts(config.get("deploy.canonical")));
    names.addAll(Loose.texts(config.get("version_switch.newest")));
    return names;
  }

  String redirectTemplate() throws IOException {
    String name = text("redirect_template", "");
    if (name.isEmpty()) {
      return Redirects.USUAL;
    }
    Path file = site.resolve(name);
    if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(site.toRealPath())) {
      throw Refusal.of(
          "there is no redirect template \"" + name + "\" in the site's folder",
          "correct redirect_template in the config");
    }
    String template = Files.readString(file);
    String rest = template.replaceAll(Redirects.PLACEHOLDER, "");
    if (rest.contains("{{") || rest.contains("{%")) {
      throw Refusal.of(
          "the redirect template " + name + " has more in braces than {{href}}",
          "write the rest out");
    }
    return template;
  }

  /** Returns the path at which the prefix's folder is served, with no slash at its end. */
  String servedAt(VersionList versions) {
    String base = Loose.text(config.get("base_path"), "");
    // Some projects give the address of one version as the site's.
    if (versions.find(Urls.decode(Names.file(base))).isPresent()) {
      base = base.substring(0, base.lastIndexOf('/'));
    }
    String prefix = prefix().isEmpty() ? "" : "/" + Escapes.urlPath(String.join("/", prefix()));
    return base.endsWith(prefix) ? base : base + prefix;
  }

  /** Returns the path at which a version or an alias is served, with no slash at its end. */
  String servedAt(VersionList versions, String name) {
    return servedAt(versions) + "/" + Escapes.urlPath(name);
  }

  String host() {
    return Loose.text(config.get("url"), "");
  }

  /** Returns the settings with which a version is built. */
  Map<String, Object> overridesFor(String version, VersionList versions) {
    Map<String, Object> overrides = new LinkedHashMap<>();
    overrides.put("base_path", servedAt(versions, version));
    // With these, a reader who came by an alias stays under it.
    if (config.get("relative_urls") == null) {
      overrides.put("relative_urls", true);
    }
    if (Loose.flag(config.get("version_switch"), true)) {
      overrides.put("version_switch", Map.of("version", version));
    }
    return overrides;
  }

  private String text(String key, String usual) {
    String given = request.settings().get(key);
    Object written = config.get("deploy." + key);
    if (given == null && (written instanceof Map<?, ?> || written instanceof List<?>)) {
      throw Refusal.of("\"deploy." + key + "\" must be text", "correct it in the config");
    }
    return given != null ? given : Loose.text(written, usual);
  }
}
