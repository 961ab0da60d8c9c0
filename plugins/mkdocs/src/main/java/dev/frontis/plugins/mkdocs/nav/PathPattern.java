package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.text.Names;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A glob of Python's wcmatch. It has {@code **} for any number of folders and groups such as
 * {@code @(a|b)}, and matches only folders if it ends in a slash.
 */
record PathPattern(Pattern regex) {
  static PathPattern of(String glob) {
    return of("", glob);
  }

  /** Returns the pattern of a glob that is written in a folder. */
  static PathPattern of(String folder, String glob) {
    StringBuilder regex = new StringBuilder(folder.isEmpty() ? "" : Pattern.quote(folder + "/"));
    String[] names = Names.normalize(glob).split("/", -1);
    for (int i = 0; i < names.length; i++) {
      boolean last = i == names.length - 1;
      if (names[i].equals("**") && !last && names[i + 1].equals("**")) {
        continue;
      }
      if (names[i].equals("**")) {
        regex.append(!last ? "(?:.*/)?" : glob.endsWith("/") ? ".*(?<=/)" : ".*");
      } else {
        regex
            .append("(?=[^/])")
            .append(name(names[i]))
            .append(last && !glob.endsWith("/") ? "/?" : "/");
      }
    }
    return new PathPattern(Pattern.compile(regex.toString(), Pattern.DOTALL));
  }

  /** The path of a folder ends in a slash. */
  boolean matches(String path) {
    return regex.matcher(path).matches();
  }

  private static String name(String glob) {
    StringBuilder regex = new StringBuilder();
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      int groupEnd =
          "@?*+!".indexOf(c) >= 0 && glob.startsWith("(", at + 1) ? glob.indexOf(')', at) : -1;
      int setEnd = c == '[' ? glob.indexOf(']', at + 2) : -1;
      if (groupEnd > 0) {
        StringJoiner any = new StringJoiner("|", "(?:", ")");
        for (String choice : glob.substring(at + 2, groupEnd).split("\\|", -1)) {
          any.add(name(choice));
        }
        if (c == '!') {
          String rest = name(glob.substring(groupEnd + 1));
          // A second negation is written once, as each would else double the expression.
          String after = glob.indexOf("!(", groupEnd) < 0 ? rest + "(?:/|$)" : "";
          return regex + "(?!" + any + after + ")[^/]*" + rest;
        }
        regex.append(any).append(c == '@' ? "" : c);
        at = groupEnd;
      } else if (setEnd > 0) {
        regex.append(set(glob.substring(at + 1, setEnd)));
        at = setEnd;
      } else if (c == '*' && plainRun(glob, at + 1) > at + 1) {
        // Between two stars the first place that fits is as good as any, so no other is tried.
        int next = plainRun(glob, at + 1);
        regex.append("(?>[^/]*?").append(name(glob.substring(at + 1, next))).append(')');
        at = next - 1;
      } else if (c == '*') {
        regex.append(glob.startsWith("*", at + 1) && !glob.startsWith("*(", at + 1) ? "" : "[^/]*");
      } else if (c == '?') {
        regex.append("[^/]");
      } else {
        regex.append(plain(c == '\\' && at + 1 < glob.length() ? glob.charAt(++at) : c));
      }
    }
    return regex.toString();
  }

  /** Returns the place of the next star if only plain letters lead to it, and else -1. */
  private static int plainRun(String glob, int from) {
    int at = from;
    while (at < glob.length() && "*[(\\".indexOf(glob.charAt(at)) < 0) {
      at++;
    }
    return glob.startsWith("*", at) && !glob.startsWith("*(", at) ? at : -1;
  }

  private static String set(String written) {
    boolean negated = written.startsWith("!") || written.startsWith("^");
    StringBuilder set = new StringBuilder();
    for (int at = negated ? 1 : 0; at < written.length(); at++) {
      char from = written.charAt(at);
      boolean range = at + 2 < written.length() && written.charAt(at + 1) == '-';
      char to = range ? written.charAt(at + 2) : from;
      set.append(from <= to ? plain(from) + "-" + plain(to) : "");
      at += range ? 2 : 0;
    }
    return negated ? "[^/" + set + "]" : set.isEmpty() ? "(?!)" : "[" + set + "]";
  }

  private static String plain(char c) {
    return c < 128 && !Character.isLetterOrDigit(c) ? "\\" + c : String.valueOf(c);
  }
}
