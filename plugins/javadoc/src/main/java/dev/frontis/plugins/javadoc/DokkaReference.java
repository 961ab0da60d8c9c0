package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Dokka's HTML, of one module or of several. A package and a class are each a folder, and all
 * overloads of a name share a page, as in {@code core/org.tea/-pot/pour.html}.
 */
final class DokkaReference implements Reference {
  /** Lists each declaration with its signature and its page, for Dokka's own search. */
  static final String PAGES = "scripts/pages.json";

  private static final String COMPANION = "Companion";
  private static final Pattern CAPITAL = Pattern.compile("-([a-z])");

  /** A name that a file cannot have is put between dashes, and one that clashes has a platform. */
  private static final Pattern PADDING = Pattern.compile("^\\[[^\\]]*\\](?=.)|^--(?=.+--$)|--$");

  /** The page of a type or a member; {@code owner} is "" or the classes around it. */
  private record Page(String pack, String owner, String name, String file, boolean isType) {
    String shortName() {
      return dotted(owner, name);
    }

    String fullName() {
      return dotted(pack, shortName());
    }
  }

  private final Folder folder;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Page> pages = new ArrayList<>();
  private final Map<String, List<String>> signatures = new HashMap<>();

  /** The pages that can be named as members, by the full name of a class or a package. */
  private final Map<String, List<Page>> members = new HashMap<>();

  DokkaReference(Folder folder, String packageList, Context context) {
    this.folder = folder;
    for (Map<String, Object> it : Reference.objects(folder.text(PAGES), folder, PAGES, context)) {
      signatures
          .computeIfAbsent(Loose.orEmpty(it.get("location")), file -> new ArrayList<>())
          .add(Loose.orEmpty(it.get("name")).strip());
    }
    Set<String> packages = new HashSet<>(packageList.lines().map(String::strip).toList());
    packages.add("[root]");
    for (String file : folder.files().keySet()) {
      // The versioning plugin keeps earlier releases in "older".
      if (file.endsWith(".html") && !file.startsWith("older/")) {
        read(file, packages);
      }
    }
  }

  private void read(String file, Set<String> packages) {
    List<String> names = new ArrayList<>();
    for (String name : Names.withoutSuffix(file).split("/", -1)) {
      names.add(
          CAPITAL
              .matcher(PADDING.matcher(name).replaceAll(""))
              .replaceAll(it -> capital(it.group(1))));
    }
    int at = names.size() - 2;
    while (at > 0 && !packages.contains(names.get(at))) {
      at--;
    }
    // A module's folder comes first, or has a navigation.html, and may be named as its package is.
    if (at <= 0 || isModule(Names.folder(file))) {
      return;
    }
    String pack = names.get(at).replace("[root]", "");
    boolean isIndex = file.endsWith("/index.html");
    List<String> path = names.subList(at + 1, names.size() - (isIndex ? 1 : 0));
    if (path.isEmpty()) {
      if (!pack.isEmpty()) {
        entries.add(new Entry(Kind.PACKAGE, pack, pack, file, this));
      }
      return;
    }
    String owner = String.join(".", path.subList(0, path.size() - 1));
    String name = path.get(path.size() - 1);
    // A constant of an enum has a folder as a class has, but no keyword in its signature.
    boolean isConstant = signatures(file).contains(name);
    add(new Page(pack, owner, name, file, isIndex && !isConstant));
  }

  private boolean isModule(String path) {
    String navigation = path + "/navigation.html";
    return folder.files().containsKey(navigation) && !signatures.containsKey(navigation);
  }

  private void add(Page page) {
    pages.add(page);
    if (page.isType || page.owner.isEmpty()) {
      Kind kind = page.isType ? Kind.TYPE : Kind.FUNCTION;
      entries.add(new Entry(kind, page.fullName(), page.shortName(), page.file, this));
    }
    String owner = dotted(page.pack, page.owner);
    members.computeIfAbsent(owner, key -> new ArrayList<>()).add(page);
  }

  private static String capital(String letter) {
    return String.valueOf(Character.toUpperCase(letter.charAt(0)));
  }

  private static String dotted(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "." + second;
  }

  private List<String> signatures(String file) {
    return signatures.getOrDefault(file, List.of());
  }

  @Override
  public Folder folder() {
    return folder;
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public String memberUrl(Entry owner, String member) {
    String name = Members.name(member).strip();
    List<Page> known = membersOf(owner);
    List<String> overloads = new ArrayList<>();
    for (Page page : known) {
      if (page.name.equals(name)) {
        List<String> written = signatures(page.file);
        if (written.isEmpty() || written.stream().anyMatch(it -> Signatures.fits(it, member))) {
          return folder.url(page.file);
        }
        overloads.addAll(written);
      }
    }
    throw new DiagnosticException(
        Diagnostic.error("the API of " + owner.shortName() + " has no member \"" + member + "\"")
            .withHint(
                overloads.isEmpty()
                    ? Spelling.hint(
                        name, known.stream().map(Page::name).toList(), Members.INHERITED)
                    : "it has " + String.join(" and ", overloads)));
  }

  /** Kotlin calls the members of a companion, and extensions, as if they were the class's own. */
  private List<Page> membersOf(Entry owner) {
    List<Page> known = new ArrayList<>(members.getOrDefault(owner.name(), List.of()));
    known.addAll(members.getOrDefault(owner.name() + "." + COMPANION, List.of()));
    for (Page page : pages) {
      if (!page.isType
          && signatures(page.file).stream()
              .anyMatch(it -> Signatures.extendsType(it, page.name, owner.shortName()))) {
        known.add(page);
      }
    }
    return known;
  }

  @Override
  public List<SearchEntry> searchEntries(Context context) {
    Map<String, SearchEntry> found = new LinkedHashMap<>();
    for (Page page : pages) {
      boolean isConstructor = ("." + page.owner).endsWith("." + page.name) && !page.isType;
      if (!isConstructor && !page.name.equals(COMPANION)) {
        String signature = signatures(page.file).stream().findFirst().orElse("");
        found.putIfAbsent(
            page.fullName() + page.isType,
            new SearchEntry(
                page.shortName().replace("." + COMPANION + ".", "."),
                folder.url(page.file),
                signature.isEmpty() ? page.fullName() : signature + " · " + page.fullName(),
                !page.isType));
      }
    }
    return List.copyOf(found.values());
  }
}
