package dev.frontis.plugins.javadoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the javadoc tool wrote: a page for each class, on which each member has an anchor. */
final class JavadocReference implements Reference {
  private static final String MEMBERS = "member-search-index.js";

  private final Folder folder;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Members> members = new ConcurrentHashMap<>();

  JavadocReference(Folder folder) {
    this.folder = folder;
    Map<String, String> packages = packages(folder);
    for (String file : folder.files().keySet()) {
      String owner = packages.get(Names.folder(file));
      String stem = Names.stem(file);
      if (owner != null && file.endsWith("/package-summary.html")) {
        entries.put(owner, new Entry(Kind.PACKAGE, owner, owner, file, this));
      } else if (owner != null && file.endsWith(".html") && !stem.contains("-")) {
        String name = owner.isEmpty() ? stem : owner + "." + stem;
        entries.put(name, new Entry(Kind.TYPE, name, stem, file, this));
      }
    }
  }

  /** The list has a package on each line, under the line of its module if it has one. */
  private static Map<String, String> packages(Folder folder) {
    String list = folder.files().containsKey("element-list") ? "element-list" : "package-list";
    Map<String, String> byFolder = new HashMap<>();
    String module = "";
    for (String line : folder.text(list).lines().map(String::strip).toList()) {
      if (line.startsWith("module:")) {
        module = line.substring("module:".length());
      } else if (line.equalsIgnoreCase("unnamed package")) {
        byFolder.put("", "");
      } else if (!line.isEmpty()) {
        byFolder.put(Names.join(module, line.replace('.', '/')), line);
      }
    }
    return byFolder;
  }

  @Override
  public Folder folder() {
    return folder;
  }

  @Override
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  @Override
  public String memberUrl(Entry owner, String member) {
    Members all = members.computeIfAbsent(owner.file(), file -> Members.of(folder.text(file)));
    return url(owner, all.anchor(owner.shortName(), member));
  }

  private static String url(Entry owner, String anchor) {
    return owner.url() + "#" + Escapes.percentEncode(anchor, "(),._-$:");
  }

  @Override
  public List<SearchEntry> searchEntries(Context context) {
    List<SearchEntry> found = new ArrayList<>();
    for (Entry entry : entries.values()) {
      // In the unnamed package, such pages as index.html pass for classes.
      boolean real = entry.name().contains(".") || Character.isUpperCase(entry.name().charAt(0));
      if (entry.kind() == Kind.TYPE && real) {
        found.add(new SearchEntry(entry.shortName(), entry.url(), entry.name(), false));
      }
    }
    // The script of Javadoc's own search is one list of JSON, with a few words before and after.
    String script = folder.text(MEMBERS);
    int start = script.indexOf('[');
    String json =
        start < 0 ? "" : script.substring(start, Math.max(start, script.lastIndexOf(']')) + 1);
    Map<String, SearchEntry> byName = new LinkedHashMap<>();
    for (Map<String, Object> member : Reference.objects(json, folder, MEMBERS, context)) {
      String type = Loose.orEmpty(member.get("c"));
      Entry owner = entries.getOrDefault(member.get("p") + "." + type, entries.get(type));
      String label = Loose.orEmpty(member.get("l"));
      String anchor =
          Urls.decode(Loose.text(Loose.first(member.get("u"), member.get("url")), label));
      if (owner != null && !anchor.startsWith("<init>")) {
        String title = type + "." + Members.name(label);
        byName.putIfAbsent(
            owner.name() + "#" + title,
            new SearchEntry(title, url(owner, anchor), owner.name() + "." + label, true));
      }
    }
    found.addAll(byName.values());
    return found;
  }
}
