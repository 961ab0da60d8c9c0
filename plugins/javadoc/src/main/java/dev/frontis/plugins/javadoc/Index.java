package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.javadoc.Reference.Entry;
import dev.frontis.plugins.javadoc.Reference.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a class, a package or a member by name, in all of a site's references. Thread-safe. */
final class Index {
  private final List<Reference> references;

  /** The entries by the last part of their names. */
  private final Map<String, List<Entry>> entries = new HashMap<>();

  Index(List<Reference> references) {
    this.references = references;
    for (Reference reference : references) {
      for (Entry entry : reference.entries()) {
        entries.computeIfAbsent(last(entry.name()), name -> new ArrayList<>()).add(entry);
      }
    }
  }

  List<Reference> references() {
    return references;
  }

  /**
   * Returns the URL, with the base path, of a reference such as {@code Pot#pour(int)}.
   *
   * @throws DiagnosticException if it names nothing, or several classes
   */
  String url(String reference, Context context) {
    String[] parts = reference.strip().split("#", 2);
    Entry entry = find(parts[0]);
    return context.basePath() + (parts.length == 1 ? entry.url() : memberUrl(entry, parts[1]));
  }

  /** Returns the type of a name, if just one has it. */
  Optional<Entry> onlyType(String name) {
    List<Entry> found = matching(name, it -> it.kind() == Kind.TYPE);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Several modules may have parts of one package. */
  private String memberUrl(Entry owner, String member) {
    for (Entry part : named(owner.name()).filter(it -> it.name().equals(owner.name())).toList()) {
      try {
        return part.reference().memberUrl(part, member);
      } catch (DiagnosticException e) {
        if (owner.kind() != Kind.PACKAGE) {
          break;
        }
      }
    }
    return owner.reference().memberUrl(owner, member);
  }

  private Entry find(String name) {
    // In Kotlin a function may have the name of the class that it makes.
    List<Entry> found = matching(name, it -> it.kind() != Kind.FUNCTION);
    if (found.isEmpty()) {
      found = matching(name, it -> true);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error("the Javadoc has no class or package \"" + name + "\"")
              .withHint(hintForMissing(name)));
    }
    throw new DiagnosticException(
        Diagnostic.error("the Javadoc has more than one \"" + name + "\"")
            .withHint("write " + String.join(" or ", found.stream().map(Entry::name).toList())));
  }

  private String hintForMissing(String name) {
    int dot = name.lastIndexOf('.');
    if (dot > 0
        && Character.isLowerCase(name.charAt(Math.min(dot + 1, name.length() - 1)))
        && onlyType(name.substring(0, dot)).isPresent()) {
      return "for a member, write " + name.substring(0, dot) + "#" + last(name);
    }
    List<String> known =
        references.stream()
            .flatMap(it -> it.entries().stream())
            .flatMap(it -> Stream.of(it.shortName(), it.name()))
            .toList();
    return Spelling.hint(name, known, "correct the name, or run javadoc or Dokka again");
  }

  /**
   * Returns what has this whole name, or else this short name, or else a name that ends so. Of
   * several with one whole name, the first reference's stands.
   */
  private List<Entry> matching(String name, Predicate<Entry> wanted) {
    List<Predicate<Entry>> ways =
        List.of(
            it -> it.name().equals(name),
            it -> it.shortName().equals(name),
            it -> it.name().endsWith("." + name));
    for (Predicate<Entry> way : ways) {
      Map<String, Entry> found = new HashMap<>();
      named(name).filter(wanted.and(way)).forEach(it -> found.putIfAbsent(it.name(), it));
      if (!found.isEmpty()) {
        return found.values().stream().sorted(Comparator.comparing(Entry::name)).toList();
      }
    }
    return List.of();
  }

  private Stream<Entry> named(String name) {
    return entries.getOrDefault(last(name), List.of()).stream();
  }

  private static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
