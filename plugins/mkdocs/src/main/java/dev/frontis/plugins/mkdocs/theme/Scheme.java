package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The entry of Material's {@code palette} that stands for our light scheme or our dark one.
 *
 * @param name Material's name of the scheme, such as "slate"
 * @param primary the name of a colour, with dashes, or ""
 * @param accent likewise
 */
record Scheme(boolean dark, String name, String primary, String accent) {
  private static final String PRIMARIES =
      " red=ef5552 pink=e92063 purple=ab47bd deep-purple=7e56c2 indigo=4051b5 blue=2094f3"
          + " light-blue=02a6f2 cyan=00bdd6 teal=009485 green=4cae4f light-green=8bc34b lime=cbdc38"
          + " yellow=ffec3d amber=ffc105 orange=ffa724 deep-orange=ff6e42 brown=795649 grey=757575"
          + " blue-grey=546d78 white=ffffff black=14151a";
  private static final String ACCENTS =
      " red=ff1947 pink=f50056 purple=df41fb deep-purple=7c4dff indigo=526cfe blue=4287ff"
          + " light-blue=0091eb cyan=00bad6 teal=00bda4 green=00c753 light-green=63de17 lime=b0eb00"
          + " yellow=ffd500 amber=ffaa00 orange=ff9100 deep-orange=ff6e42";

  /** Material's colour where a project names none. */
  static final String INDIGO = "#4051b5";

  /** Returns the light scheme and the dark. One that the palette lacks has the other's colours. */
  static List<Scheme> both(Object palette) {
    return List.of(of(palette, false), of(palette, true));
  }

  private static Scheme of(Object palette, boolean dark) {
    Map<String, Object> other = null;
    for (Object item : Loose.items(palette)) {
      Map<String, Object> entry = Loose.map(item);
      if (!followsSystem(entry)) {
        if (isDark(entry) == dark) {
          String name = word(entry, "scheme");
          return of(entry, dark, name.isEmpty() ? "default" : name);
        }
        other = other == null ? entry : other;
      }
    }
    return of(other == null ? Map.of() : other, dark, dark ? "slate" : "default");
  }

  private static Scheme of(Map<String, Object> entry, boolean dark, String name) {
    return new Scheme(dark, name, word(entry, "primary"), word(entry, "accent"));
  }

  /** Returns the scheme in which a reader starts: "light", "dark", or "auto" for the system's. */
  static String first(Object palette) {
    List<Object> entries = Loose.items(palette);
    for (Object entry : entries) {
      if (entries.size() > 1 && word(Loose.map(entry), "media").contains("prefers-color-scheme")) {
        return "auto";
      }
    }
    return !entries.isEmpty() && isDark(Loose.map(entries.get(0))) ? "dark" : "light";
  }

  private static boolean followsSystem(Map<String, Object> entry) {
    return word(entry, "media").equals("(prefers-color-scheme)");
  }

  private static boolean isDark(Map<String, Object> entry) {
    String name = word(entry, "scheme");
    return !name.isEmpty()
        && !name.equals("default")
        && (name.contains("slate") || (name + word(entry, "media")).contains("dark"));
  }

  private static String word(Map<String, Object> entry, String key) {
    return Loose.text(entry.get(key), "").strip().replace(' ', '-');
  }

  /** Returns the name of our scheme. */
  String key() {
    return dark ? "dark" : "light";
  }

  /** Returns the primary colour in hexadecimal, or "" if Material knows none of that name. */
  String primaryColor() {
    return find(PRIMARIES, primary);
  }

  String accentColor() {
    return find(ACCENTS, accent);
  }

  /** Returns whether the primary colour is one in which links would not be seen as links. */
  boolean isGrey() {
    return List.of("white", "black", "grey", "blue-grey").contains(primary);
  }

  private static String find(String table, String name) {
    String key = " " + name.toLowerCase(Locale.ROOT) + "=";
    int at = table.indexOf(key) + key.length();
    return at < key.length() ? "" : "#" + table.substring(at, at + 6);
  }
}
