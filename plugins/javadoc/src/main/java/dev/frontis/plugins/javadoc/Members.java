package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** The anchors of one page of Javadoc, such as {@code pour(int,java.lang.String)}, in order. */
record Members(List<String> anchors) {
  static final String INHERITED = "for an inherited member, name the class that declares it";

  private static final Pattern QUALIFIER = Pattern.compile("[\\p{L}\\p{N}_$]+\\.(?!\\.)");

  static Members of(String html) {
    return new Members(
        Html.of(html).elementsWith("id").stream()
            .map(it -> Loose.orEmpty(it.attribute("id")))
            .filter(id -> !id.isEmpty())
            .toList());
  }

  /**
   * Returns the anchor of a member of {@code type}. A method with no parameter list is its first
   * overload, and a parameter's type needs no package.
   *
   * @throws DiagnosticException if there is no such member
   */
  String anchor(String type, String member) {
    String simple = type.substring(type.lastIndexOf('.') + 1);
    String wanted = member.replace(" ", "");
    if (name(wanted).equals(simple)) {
      wanted = "<init>" + wanted.substring(simple.length());
    }
    if (anchors.contains(wanted)) {
      return wanted;
    }
    for (String anchor : anchors) {
      if (name(anchor).equals(wanted) || unqualified(anchor).equals(unqualified(wanted))) {
        return anchor;
      }
    }
    String name = name(wanted);
    List<String> overloads = anchors.stream().filter(it -> name(it).equals(name)).toList();
    throw new DiagnosticException(
        Diagnostic.error("the Javadoc of " + type + " has no member \"" + member + "\"")
            .withHint(
                overloads.isEmpty()
                    ? Spelling.hint(name, anchors.stream().map(Members::name).toList(), INHERITED)
                    : "it has " + String.join(" and ", overloads).replace("<init>", simple)));
  }

  static String name(String member) {
    return member.split("\\(", -1)[0];
  }

  static String unqualified(String member) {
    return QUALIFIER.matcher(member).replaceAll("").replace("...", "[]");
  }
}
