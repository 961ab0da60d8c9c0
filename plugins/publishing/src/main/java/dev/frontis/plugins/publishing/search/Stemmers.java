package dev.frontis.plugins.publishing.search;

import dev.frontis.api.text.Bundled;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Snowball's stemmers as scripts. Only the browser stems: it compares a query with the words of the
 * index that start alike, so the two cannot disagree and a build spends no time on it.
 *
 * <p>Maven Central has Snowball only as Java, which Lucene carries. Snowball's compiler wrote that,
 * in so few forms of statement that a change to each declaration makes it JavaScript.
 */
final class Stemmers {
  private static final String SOURCES = "/org/tartarus/snowball/";

  static final String LANGUAGES =
      " ar=Arabic ca=Catalan da=Danish de=German el=Greek en=English es=Spanish et=Estonian"
          + " eu=Basque fi=Finnish fr=French ga=Irish hi=Hindi hu=Hungarian hy=Armenian"
          + " id=Indonesian it=Italian lt=Lithuanian nb=Norwegian ne=Nepali nl=Dutch nn=Norwegian"
          + " no=Norwegian pt=Portuguese ro=Romanian ru=Russian sr=Serbian sv=Swedish ta=Tamil"
          + " tr=Turkish yi=Yiddish ";

  private Stemmers() {}

  /** Returns "pt" for a tag such as "pt_BR", or null if Snowball has no such language. */
  static @Nullable String language(String tag) {
    int end = 0;
    while (end < tag.length() && Character.isLetter(tag.charAt(end))) {
      end++;
    }
    String code = tag.substring(0, end).toLowerCase(Locale.ROOT);
    return LANGUAGES.contains(" " + code + "=") ? code : null;
  }

  /** Returns a script that hands its element a function from a word to its stem. */
  static String script(String language) {
    int name = LANGUAGES.indexOf(" " + language + "=") + language.length() + 2;
    String file = "ext/" + LANGUAGES.substring(name, LANGUAGES.indexOf(' ', name)) + "Stemmer.java";
    String java = Bundled.text(Stemmers.class, SOURCES + file);
    String licensed = Bundled.text(Stemmers.class, SOURCES + "SnowballStemmer.java");
    String runtime = Bundled.text(Stemmers.class, "snowball.js");
    StringBuilder out = new StringBuilder(java.length());
    out.append(licensed, 0, licensed.indexOf("*/") + 2).append('\n');
    out.append(runtime, 0, runtime.lastIndexOf('}'));
    int at = java.indexOf('\n', java.indexOf("lookup();"));
    int end = java.lastIndexOf("@Override", java.indexOf("public boolean equals"));
    for (int next; (next = java.indexOf('\n', at + 1)) < end; at = next) {
      while (at < next && java.charAt(at) <= ' ') {
        at++;
      }
      // Most lines are statements, which are the same in both languages.
      boolean same =
          at == next
              || ("ipsn@\"".indexOf(java.charAt(at)) < 0 && !java.startsWith("};", next - 2));
      if (same || java.startsWith("if ", at)) {
        out.append(java, at, next);
      } else {
        out.append(translate(java.substring(at, next)));
      }
    }
    return out.append("}\n").toString();
  }

  private static String translate(String line) {
    if (line.startsWith("int ")) {
      return "var" + line.substring("int".length());
    } else if (line.startsWith("slice_to(")) {
      return line.substring("slice_to(".length(), line.indexOf(')')) + "=slice();";
    } else if (line.startsWith("private static final ")) {
      int brackets = line.indexOf("[]");
      String name = line.substring(line.lastIndexOf(' ', brackets), brackets);
      return "const" + name + "=[" + translate(line.substring(line.indexOf('{') + 1));
    } else if (line.startsWith("private ") || line.startsWith("public ")) {
      String head = line.substring(0, line.contains(" =") ? line.indexOf(" =") : line.length() - 1);
      String name = head.substring(head.stripTrailing().lastIndexOf(' '));
      return line.endsWith("{") ? "function" + name + "{" : "let" + name + "=0;";
    } else if (line.equals("@Override")) {
      return "";
    }
    String among = line.replace("new Among(", "A(").replace(", methodObject)", ")");
    if (among.contains("\"r_")) {
      among = among.replaceAll("\"(r_\\w+)\"", "$1");
    }
    return line.endsWith("};") ? among.substring(0, among.length() - 2) + "];\n" : among;
  }
}
