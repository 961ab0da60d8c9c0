package dev.frontis.plugins.javadoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads Kotlin's signatures as Dokka lists them, such as {@code fun Pot.pour(cup: Cup)}. */
final class Signatures {
  private Signatures() {}

  /** Returns whether a member such as {@code pour} or {@code pour(Cup)} can mean a signature. */
  static boolean fits(String signature, String member) {
    int wanted = member.indexOf('(');
    if (wanted < 0) {
      return true;
    }
    int named = signature.indexOf(Members.name(member).strip() + "(");
    int open = signature.indexOf('(', Math.max(named, 0));
    return open >= 0 && types(signature, open).equals(types(member, wanted));
  }

  /** Returns whether a signature has a receiver of some type before its name. */
  static boolean extendsType(String signature, String name, String type) {
    int end = signature.indexOf("." + name);
    return end >= 0
        && (" " + outermost(signature.substring(0, end)).replace("?", "")).endsWith(" " + type);
  }

  /**
   * Returns the types in the brackets that open at a place. They lose their packages, arguments and
   * case, so that Java's {@code int} and {@code String...} do for Kotlin's.
   */
  private static List<String> types(String text, int open) {
    List<String> types = new ArrayList<>();
    for (String parameter : outermost(text.substring(open + 1).replace("->", "→")).split(",", -1)) {
      String type = parameter.substring(parameter.indexOf(':') + 1).split("=", -1)[0];
      String plain = Members.unqualified(type).replaceAll("[?\\s]|\\[\\]", "");
      if (!plain.isEmpty()) {
        types.add(plain.contains("→") ? "function" : plain.toLowerCase(Locale.ROOT));
      }
    }
    return types;
  }

  /** Drops what is in brackets or quotes, and all after a bracket that was not opened. */
  private static String outermost(String text) {
    StringBuilder kept = new StringBuilder();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      if (c == '"' || quoted) {
        quoted ^= c == '"';
      } else if ("(<{".indexOf(c) >= 0) {
        depth++;
      } else if (")>}".indexOf(c) >= 0) {
        depth--;
      } else if (depth == 0) {
        kept.append(c);
      }
    }
    return kept.toString();
  }
}
