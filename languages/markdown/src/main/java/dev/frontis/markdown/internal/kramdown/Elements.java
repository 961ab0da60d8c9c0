package dev.frontis.markdown.internal.kramdown;

import java.util.Locale;
import java.util.Set;

/** What kramdown takes each HTML element to be. */
final class Elements {
  private static final Set<String> HOLD_BLOCKS =
      words(
          "address applet article aside blockquote body dd details div dl fieldset figcaption"
              + " figure footer form header hgroup iframe li main map menu nav noscript object"
              + " section summary td");
  private static final Set<String> HOLD_SPANS =
      words(
          "a abbr acronym b bdo big button caption cite del dfn dt em h1 h2 h3 h4 h5 h6 i ins"
              + " label legend optgroup p q rb rbc rp rt rtc ruby select small span strong sub sup"
              + " th tt");
  private static final Set<String> HOLD_RAW =
      words("code kbd math option pre samp script style textarea var");
  private static final Set<String> SPANS =
      words(
          "a abbr acronym b bdo big br button cite code del dfn em i img input ins kbd label mark"
              + " option q rb rbc rp rt rtc ruby samp select small span strong sub sup tt u var");
  private static final Set<String> BLOCKS =
      words(
          "address applet article aside blockquote body caption col colgroup dd div dl dt fieldset"
              + " figcaption footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe legend"
              + " li main map menu nav ol optgroup p pre section summary table tbody td tfoot th"
              + " thead tr ul");
  private static final Set<String> VOID =
      words("area base br col command embed hr img input keygen link meta param source track wbr");

  private Elements() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** Whether a tag at the start of a line belongs to a paragraph. */
  static boolean isSpan(String name) {
    return SPANS.contains(name);
  }

  /** Whether a tag inside a paragraph is taken for text. */
  static boolean isBlock(String name) {
    return BLOCKS.contains(name);
  }

  static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** Names of HTML ignore case; all others are taken for XML, where case counts. */
  static boolean isKnown(String name) {
    return isSpan(name)
        || isBlock(name)
        || isVoid(name)
        || HOLD_RAW.contains(name)
        || content(name) != Content.RAW;
  }

  static String canonical(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.equals(name) || isKnown(lower) ? lower : name;
  }

  /** How {@code markdown="1"} reads the inside of this element. */
  static Content content(String name) {
    if (HOLD_BLOCKS.contains(name)) {
      return Content.BLOCKS;
    }
    return HOLD_SPANS.contains(name) ? Content.SPANS : Content.RAW;
  }
}
