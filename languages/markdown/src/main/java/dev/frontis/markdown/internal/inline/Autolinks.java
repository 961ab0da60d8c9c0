package dev.frontis.markdown.internal.inline;

import org.jspecify.annotations.Nullable;

/** Finds addresses: between angle brackets, and bare as GFM allows. */
final class Autolinks {
  private static final int LONGEST_DOMAIN = 253;

  private Autolinks() {}

  /** The link in angle brackets that opens here, or null. Its range leaves out the brackets. */
  static @Nullable Inline bracketed(char[] text, int open, int end) {
    int start = open + 1;
    int close = start;
    while (close < end && text[close] > ' ' && text[close] != '<' && text[close] != '>') {
      close++;
    }
    if (close == end || text[close] != '>') {
      return null;
    }
    if (hasScheme(text, start, close)) {
      return link("", text, start, close);
    }
    return isMailbox(text, start, close) ? link("mailto:", text, start, close) : null;
  }

  private static boolean hasScheme(char[] text, int start, int end) {
    int at = start;
    while (at < end && (Chars.isLetterOrDigit(text[at]) || "+.-".indexOf(text[at]) >= 0)) {
      at++;
    }
    int length = at - start;
    return length >= 2 && length <= 32 && Chars.isLetter(text[start]) && text[at] == ':';
  }

  private static boolean isMailbox(char[] text, int start, int end) {
    int at = start;
    while (at < end
        && (Chars.isLetterOrDigit(text[at]) || ".!#$%&'*+/=?^_`{|}~-".indexOf(text[at]) >= 0)) {
      at++;
    }
    if (at == start || text[at] != '@') {
      return false;
    }
    do {
      int label = ++at;
      while (at < end && (Chars.isLetterOrDigit(text[at]) || text[at] == '-')) {
        at++;
      }
      if (at == label || at - label > 63 || text[label] == '-' || text[at - 1] == '-') {
        return false;
      }
    } while (text[at] == '.');
    return at == end;
  }

  /**
   * The bare address that a colon, a full stop or an at sign belongs to, or null.
   *
   * @param from where the text that is not yet in a node starts
   * @param inBrackets whether a closing bracket ends the address
   * @param ftp whether that scheme counts too
   */
  static @Nullable Inline bare(
      Content content, int from, int sign, boolean inBrackets, boolean ftp) {
    char[] text = content.text;
    int end = content.end;
    if (text[sign] == '@') {
      return mail(text, from, sign, end);
    }
    int start = sign;
    while (start > from && sign - start < 5 && Chars.isLetter(text[start - 1])) {
      start--;
    }
    char before = start > content.start ? text[start - 1] : ' ';
    boolean www = text[sign] == '.';
    boolean opens =
        www
            ? Chars.startsWith(text, start, end, "www.")
                && (Chars.isWhitespace(before) || "*_~([\"'".indexOf(before) >= 0)
            : !Chars.isLetter(before)
                && (Chars.startsWith(text, start, end, "http://")
                    || Chars.startsWith(text, start, end, "https://")
                    || (ftp
                        && (Chars.startsWith(text, start, end, "ftp://")
                            || Chars.startsWith(text, start, end, "ftps://"))));
    int domain = sign + (www ? 1 : 3);
    if (!opens || !isDomain(text, domain, end)) {
      return null;
    }
    return link(www ? "http://" : "", text, start, pathEnd(text, domain, end, inBrackets));
  }

  private static boolean isDomain(char[] text, int start, int end) {
    int at = start;
    while (at < end && (Character.isLetterOrDigit(text[at]) || "-_.".indexOf(text[at]) >= 0)) {
      if (++at - start > LONGEST_DOMAIN) {
        return false;
      }
    }
    while (at > start && (text[at - 1] == '.' || text[at - 1] == '_')) {
      at--;
    }
    // Only a host's name may hold an underscore; the last two parts are not that.
    for (int i = at - 1, dots = 0; i >= start && dots < 2; i--) {
      dots += text[i] == '.' ? 1 : 0;
      if (text[i] == '_') {
        return false;
      }
    }
    return at > start && Character.isLetterOrDigit(text[start]);
  }

  /** Leaves out the punctuation of the sentence around the address. */
  private static int pathEnd(char[] text, int start, int end, boolean inBrackets) {
    int at = start;
    int unopened = 0;
    for (; at < end && !Chars.isWhitespace(text[at]) && text[at] != '<'; at++) {
      if (inBrackets && text[at] == ']') {
        break;
      }
      unopened += text[at] == ')' ? 1 : text[at] == '(' ? -1 : 0;
    }
    while (true) {
      char last = text[at - 1];
      if (last == ';') {
        int name = at - 1;
        while (name > start && Chars.isLetterOrDigit(text[name - 1])) {
          name--;
        }
        at = text[name - 1] == '&' ? name - 1 : at - 1;
      } else if ("?!.,:*_~'\"\\".indexOf(last) >= 0 || (last == ')' && unopened-- > 0)) {
        at--;
      } else {
        return at;
      }
    }
  }

  private static @Nullable Inline mail(char[] text, int from, int sign, int end) {
    int start = sign;
    while (start > from
        && (Chars.isLetterOrDigit(text[start - 1]) || ".+-_".indexOf(text[start - 1]) >= 0)) {
      start--;
    }
    int at = sign + 1;
    int lastDot = -1;
    while (at < end) {
      boolean joins = at + 1 < end && Chars.isLetterOrDigit(text[at + 1]);
      if (!Chars.isLetterOrDigit(text[at]) && !(joins && ".-_".indexOf(text[at]) >= 0)) {
        break;
      }
      lastDot = text[at] == '.' ? at : lastDot;
      at++;
    }
    // A top-level domain opens with a letter, which tells an address from "react@18.2".
    boolean valid = start < sign && lastDot > sign + 1 && Chars.isLetter(text[lastDot + 1]);
    return valid && (at == end || (text[at] != '-' && text[at] != '@'))
        ? link("mailto:", text, start, at)
        : null;
  }

  private static Inline link(String prefix, char[] text, int start, int end) {
    Inline link = new Inline(Inline.Kind.AUTOLINK, start, end);
    link.value = prefix.concat(new String(text, start, end - start));
    return link;
  }
}
