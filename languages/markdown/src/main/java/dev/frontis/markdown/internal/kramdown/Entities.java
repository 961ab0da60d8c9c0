package dev.frontis.markdown.internal.kramdown;

import java.util.HashMap;
import java.util.Map;

/** The entities that kramdown knows: those of HTML 4, {@code apos} and {@code vellip}. */
final class Entities {
  private Entities() {}

  /** The index after what has the shape of a named or numeric reference, or -1. */
  static int referenceEnd(String text, int start) {
    int from = start + 1;
    int i = from;
    if (Chars.at(text, i) == '#') {
      boolean hex = Chars.at(text, i + 1) == 'x';
      from += hex ? 2 : 1;
      i = from;
      while (Chars.at(text, i) < 128 && Character.digit(text.charAt(i), hex ? 16 : 10) >= 0) {
        i++;
      }
    } else {
      while (Chars.isAsciiWord(Chars.at(text, i))
          || (i > from ? ":-." : ":").indexOf(Chars.at(text, i)) >= 0) {
        i++;
      }
    }
    return i > from && Chars.at(text, i) == ';' ? i + 1 : -1;
  }

  /** The character for the inside of a reference, or -1 for an unknown name. */
  static int codePoint(String reference) {
    if (!reference.startsWith("#")) {
      return Table.CODE_POINTS.getOrDefault(reference, -1);
    }
    int radix = reference.startsWith("#x") ? 16 : 10;
    int value = 0;
    for (int i = radix == 16 ? 2 : 1; i < reference.length(); i++) {
      value = value * radix + Character.digit(reference.charAt(i), radix);
      if (value > Character.MAX_CODE_POINT) {
        return 0xFFFD;
      }
    }
    if (value >= 0x80 && value <= 0x9F) {
      return WINDOWS_1252.charAt(value - 0x80);
    }
    return value >= 0xD800 && value <= 0xDFFF ? 0xFFFD : value;
  }

  /** Appends an entity in the form that the setting {@code entity_output} names. */
  static void write(StringBuilder out, int codePoint, String source, String form) {
    boolean markup = codePoint == '<' || codePoint == '>' || codePoint == '&';
    if (form.equals("as_char") && !markup) {
      out.appendCodePoint(codePoint);
    } else if (!source.isEmpty() && (form.equals("as_char") || form.equals("as_input"))) {
      out.append(source);
    } else {
      String name =
          markup || codePoint == '"' || form.equals("symbolic") ? Table.NAMES.get(codePoint) : null;
      out.append('&').append(name == null ? "#" + codePoint : name).append(';');
    }
  }

  /** What browsers show for the numbers from 128 to 159. */
  private static final String WINDOWS_1252 =
      "\u20AC\u0081\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160"
          + "\u2039\u0152\u008D\u017D\u008F\u0090\u2018\u2019\u201C\u201D\u2022"
          + "\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u009D\u017E\u0178";

  /** Loaded when a name is first needed. */
  private static final class Table {
    /** A number, then the names of that code point and of those that follow it. */
    private static final String RUNS =
        "34 quot 38 amp apos 60 lt 62 gt 160 nbsp iexcl cent pound curren yen brvbar sect"
            + " uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para"
            + " middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc"
            + " Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml"
            + " ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
            + " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave"
            + " eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde"
            + " ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml 338 OElig oelig"
            + " 352 Scaron scaron 376 Yuml 402 fnof 710 circ 732 tilde 913 Alpha Beta Gamma"
            + " Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 931 Sigma"
            + " Tau Upsilon Phi Chi Psi Omega 945 alpha beta gamma delta epsilon zeta eta theta"
            + " iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi"
            + " omega 977 thetasym upsih 982 piv 8194 ensp emsp 8201 thinsp 8204 zwnj zwj lrm"
            + " rlm 8211 ndash mdash 8216 lsquo rsquo sbquo 8220 ldquo rdquo bdquo 8224 dagger"
            + " Dagger bull 8230 hellip 8240 permil 8242 prime Prime 8249 lsaquo rsaquo 8254"
            + " oline 8260 frasl 8364 euro 8465 image 8472 weierp 8476 real 8482 trade 8501"
            + " alefsym 8592 larr uarr rarr darr harr 8629 crarr 8656 lArr uArr rArr dArr hArr"
            + " 8704 forall 8706 part exist 8709 empty 8711 nabla isin notin 8715 ni 8719 prod"
            + " 8721 sum minus 8727 lowast 8730 radic 8733 prop infin 8736 ang 8743 and or cap"
            + " cup int 8756 there4 8764 sim 8773 cong 8776 asymp 8800 ne equiv 8804 le ge 8834"
            + " sub sup nsub 8838 sube supe 8853 oplus 8855 otimes 8869 perp 8901 sdot 8942"
            + " vellip 8968 lceil rceil lfloor rfloor 9001 lang rang 9674 loz 9824 spades 9827"
            + " clubs 9829 hearts diams";

    static final Map<String, Integer> CODE_POINTS = new HashMap<>(512);
    static final Map<Integer, String> NAMES = new HashMap<>(512);

    static {
      int codePoint = 0;
      for (String word : RUNS.split(" ", 0)) {
        if (Chars.isDigit(word.charAt(0))) {
          codePoint = Integer.parseInt(word);
        } else {
          CODE_POINTS.put(word, codePoint);
          NAMES.put(codePoint++, word);
        }
      }
    }

    private Table() {}
  }
}
