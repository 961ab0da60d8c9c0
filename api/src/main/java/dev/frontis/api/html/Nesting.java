package dev.frontis.api.html;

import java.util.List;
import java.util.Set;

/**
 * Which element holds each token, and where each element ends. It knows the end tags that HTML lets
 * an author leave out, but moves and adds nothing, as a browser does to mend broken markup.
 */
final class Nesting {
  /** Browsers stop nesting at this depth too. It bounds the work for each token. */
  private static final int DEEPEST = 512;

  private static final Set<String> VOID =
      words("area base br col embed frame hr img input keygen link meta param source track wbr");
  private static final Set<String> IN_HEAD =
      words("base head html link meta noframes noscript script style template title");

  /** No tag within one of these closes an element outside, unless it is a part of a table. */
  private static final Set<String> SCOPES =
      words("button caption foreignobject object table td template th");

  private static final Set<String> BLOCKS =
      words(
          "address article aside blockquote center dd details dialog dir div dl dt fieldset"
              + " figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main"
              + " menu nav ol p plaintext pre search section summary table ul xmp");
  private static final Set<String> TABLE_PARTS =
      words("caption colgroup table tbody td tfoot th thead tr");

  /** By token: the start tag of the element that holds it, or -1. */
  final int[] parents;

  /** By start tag: the token at which its content ends. */
  final int[] contentEnds;

  /** By start tag: the token after it, or after its end tag if it has one. */
  final int[] ends;

  private final String[] names;
  private int open = -1;
  private int depth;
  private int token;
  private boolean inBody;

  Nesting(Tokens tokens) {
    names = tokens.names;
    parents = new int[tokens.count];
    contentEnds = new int[tokens.count];
    ends = new int[tokens.count];
    for (; token < tokens.count; token++) {
      String name = names[token];
      if (!inBody && startsBody(tokens)) {
        inBody = true;
        close(find("head", "head"));
      }
      boolean plain = !tokens.isElement(token) || isPlainInline(name);
      boolean stray =
          !plain
              && (TABLE_PARTS.contains(name)
                  ? !name.equals("table") && !isInTable()
                  : inBody && name.equals("head"));
      if (!plain && !stray) {
        closeBefore(name);
      }
      parents[token] = open;
      contentEnds[token] = ends[token] = token + 1;
      if (tokens.kinds[token] == Tokens.END) {
        int closed = find(name, name);
        close(closed);
        if (closed >= 0) {
          ends[closed] = token + 1;
        }
      } else if (tokens.kinds[token] == Tokens.START
          && (plain || !VOID.contains(name))
          && !stray
          && depth < DEEPEST) {
        open = token;
        depth++;
      }
    }
    while (open >= 0) {
      close(open);
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** The commonest elements that end no other and are not void, so no set need be asked. */
  private static boolean isPlainInline(String name) {
    return switch (name) {
      case "span", "code", "em", "strong" -> true;
      default -> false;
    };
  }

  static boolean isHeading(String name) {
    return name.length() == 2
        && name.charAt(0) == 'h'
        && name.charAt(1) >= '1'
        && name.charAt(1) <= '6';
  }

  private boolean startsBody(Tokens tokens) {
    if (open >= 0 && !names[open].equals("head") && !names[open].equals("html")) {
      return false;
    }
    return tokens.kinds[token] == Tokens.TEXT
        ? !tokens
            .html
            .substring(tokens.starts[token], tokens.starts[token + 1])
            .replace('\ufeff', ' ')
            .isBlank()
        : tokens.isElement(token) && !IN_HEAD.contains(names[token]);
  }

  /** Elsewhere a browser ignores the tags of rows and cells. */
  private boolean isInTable() {
    int at = open;
    while (at >= 0 && !names[at].equals("table") && !names[at].equals("template")) {
      at = parents[at];
    }
    return at >= 0;
  }

  /** Closes what a start tag ends. */
  private void closeBefore(String name) {
    switch (name) {
      case "a", "option" -> close(find(name, name));
      case "li" -> close(findItem(name, name));
      case "dd", "dt" -> close(findItem("dd", "dt"));
      case "td", "th" -> close(find("td", "th"));
      case "tr", "tbody", "tfoot" -> {
        close(find("tr", "tr"));
        close(name.equals("tr") ? -1 : find("thead", "tbody"));
      }
      default -> {}
    }
    if (BLOCKS.contains(name)) {
      close(find("p", "p"));
      close(open >= 0 && isHeading(name) && isHeading(names[open]) ? open : -1);
    }
  }

  /** Returns the innermost open element with either name that a tag here can close, or -1. */
  private int find(String name, String other) {
    for (int at = open; at >= 0; at = parents[at]) {
      String held = names[at];
      if (held.equals(name) || held.equals(other) || (isHeading(name) && isHeading(held))) {
        return at;
      }
      boolean barrier =
          switch (name) {
            case "li" -> held.equals("ul") || held.equals("ol") || SCOPES.contains(held);
            case "template", "body", "html" -> false;
            // The end tag of an inline element leaves a pre open.
            default ->
                TABLE_PARTS.contains(name)
                    ? held.equals("table")
                    : SCOPES.contains(held) || (held.equals("pre") && !BLOCKS.contains(name));
          };
      if (barrier) {
        break;
      }
    }
    return -1;
  }

  /** An item of a list ends the one before, unless a block such as another list is open in that. */
  private int findItem(String name, String other) {
    int item = find(name, other);
    for (int at = open; item >= 0 && at > item; at = parents[at]) {
      if (BLOCKS.contains(names[at]) && !List.of("address", "div", "p").contains(names[at])) {
        return -1;
      }
    }
    return item;
  }

  /** Ends an open element, and all that are open in it, before the token in hand. */
  private void close(int element) {
    for (; element >= 0 && open >= element; open = parents[open]) {
      contentEnds[open] = ends[open] = token;
      depth--;
    }
  }
}
