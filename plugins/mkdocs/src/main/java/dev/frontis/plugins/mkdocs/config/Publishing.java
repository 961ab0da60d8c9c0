package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates what {@code mkdocs gh-deploy}, mike and Material's version selector read. */
final class Publishing {
  private Publishing() {}

  static void translate(FrontMatter written, FrontMatter.Builder out) {
    Map<String, Object> mike = Loose.map(Named.in(written.get("plugins")).get("mike"));
    Map<String, Object> deploy = new LinkedHashMap<>();
    put(deploy, "branch", written.get("remote_branch"));
    put(deploy, "remote", written.get("remote_name"));
    put(deploy, "prefix", mike.get("deploy_prefix"));
    put(deploy, "alias_type", mike.get("alias_type"));
    put(deploy, "redirect_template", mike.get("redirect_template"));
    put(deploy, "canonical", mike.get("canonical_version"));
    if (!deploy.isEmpty()) {
      out.put("deploy", deploy, null, null);
    }
    // Many projects keep their library's version under this key, as text for their pages.
    if (written.get("extra.version") instanceof Map<?, ?> version) {
      Map<String, Object> options = new LinkedHashMap<>();
      put(options, "newest", version.get("default"));
      put(options, "aliases", version.get("alias"));
      out.put("version_switch", options, written.position("extra.version").orElse(null), null);
    } else if (!Loose.flag(mike.get("version_selector"), true)) {
      out.put("version_switch", false, null, null);
    }
  }

  private static void put(Map<String, Object> settings, String key, @Nullable Object value) {
    if (value != null) {
      settings.put(key, value);
    }
  }
}
