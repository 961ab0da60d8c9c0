package dev.frontis.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a Java file declares and names, outside its comments and literals. It is read from the words
 * alone, so that a file with a syntax error has one too, and one that is no plugin needs no parser.
 *
 * @param imports as written, such as {@code java.util.List} or {@code java.util.*}
 * @param declared the top-level types
 * @param supertypes the names after any {@code extends} or {@code implements}
 * @param names every name, with its dots, in order
 */
record Outline(
    String packageName,
    List<String> imports,
    Set<String> declared,
    Set<String> supertypes,
    List<String> names) {
  private static final Set<String> DECLARES = Set.of("class", "interface", "enum", "record");

  static Outline of(String text) {
    String packageName = "";
    List<String> imports = new ArrayList<>();
    Set<String> declared = new LinkedHashSet<>();
    Set<String> supertypes = new LinkedHashSet<>();
    List<String> names = new ArrayList<>();
    String before = "";
    int braces = 0;
    int angles = 0;
    boolean inheriting = false;
    for (Token each : Token.allOf(text)) {
      String token = each.text();
      if (!each.isName()) {
        braces += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
        angles += token.equals("<") ? 1 : token.equals(">") ? -1 : 0;
        if (token.equals("{") || token.equals(";")) {
          inheriting = false;
          angles = 0;
        }
      } else if (before.equals("import") && token.equals("static")) {
        continue;
      } else {
        names.add(before.equals("@") ? "@" + token : token);
        if (before.equals("package")) {
          packageName = token;
        } else if (before.equals("import")) {
          imports.add(token);
        } else if (DECLARES.contains(before) && braces == 0) {
          declared.add(token);
        } else if (angles == 0 && (token.equals("extends") || token.equals("implements"))) {
          inheriting = true;
        } else if (angles == 0 && inheriting) {
          supertypes.add(token);
        }
      }
      before = token;
    }
    return new Outline(packageName, imports, declared, supertypes, names);
  }

  /** Returns each part of each name: {@code Map} and {@code Entry} for {@code Map.Entry}. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (String name : names) {
      Collections.addAll(words, name.replace("@", "").split("\\.", -1));
    }
    return words;
  }

  boolean importsByName(String type) {
    return imports.stream().anyMatch(name -> name.endsWith("." + type));
  }
}
