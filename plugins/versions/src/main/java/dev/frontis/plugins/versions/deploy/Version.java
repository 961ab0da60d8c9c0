package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One entry of {@code versions.json}. Fields that Frontis does not know are kept. */
record Version(Map<String, Object> fields) {
  static Version named(String name) {
    return new Version(Map.of()).with("version", name).with("title", name).withAliases(List.of());
  }

  String name() {
    return Loose.text(fields.get("version"), "");
  }

  String title() {
    return Loose.text(fields.get("title"), name());
  }

  List<String> aliases() {
    return Loose.texts(fields.get("aliases"));
  }

  /** Returns its name and then its aliases, each of which is a folder on the branch. */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of(name()));
    names.addAll(aliases());
    return names;
  }

  Map<String, Object> properties() {
    return Loose.map(fields.get("properties"));
  }

  Version withAliases(List<String> aliases) {
    return with("aliases", aliases.stream().distinct().toList());
  }

  Version with(String field, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(fields);
    changed.put(field, value);
    return new Version(changed);
  }

  /** Returns the line that lists it. */
  String describe() {
    String titled = title().equals(name()) ? name() : "\"" + title() + "\" (" + name() + ")";
    return aliases().isEmpty() ? titled : titled + " " + aliases().stream().sorted().toList();
  }
}
