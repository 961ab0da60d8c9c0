package dev.frontis.api.site;

/**
 * Takes the settings of a {@link Declaration}. Frontis implements this, and may add methods.
 *
 * <p>A value of the wrong type is an error at its line in the config, and the build stops before
 * any {@link ConfigHook} or {@link ExtensionProvider} is asked. A key may always be missing or
 * empty. A key that is nearly a declared one gets a warning that names the one that was meant.
 * Jekyll builds with wrong values, so in a Jekyll site they are only warnings and do reach the
 * plugin, unless they are in a {@link Type#SECTION}.
 *
 * <p>A key is a path from the top of the config, such as {@code shop.currency}. A step of "*"
 * stands for any other name in a map, or for each item of a {@link Type#LIST}. A key that has
 * declared keys under it, and that nobody declares itself, is a {@link Type#MAP}. If a key is
 * declared twice the first stands: Frontis's own keys come first, and then each declaration in its
 * {@link SiteExtension#order()}.
 */
public interface Schema {
  /** What a value must be. Read it with {@link dev.frontis.api.text.Loose}, which agrees. */
  enum Type {
    /** Text, a number or a date. */
    TEXT,
    /** As {@link #TEXT}, or true or false. */
    NAME,
    /** True or false, or the text yes, no, on or off. */
    FLAG,
    /** A whole number that fits an {@code int}, also in quotes. */
    NUMBER,
    /** A list, or one text that stands for a list of one. */
    TEXTS,
    /** A list of anything. */
    LIST,
    /** A map, in which the site may keep keys of its own. */
    MAP,
    /**
     * A map that is the plugin's alone. A wrong value in it is always an error, and every
     * undeclared key beside declared ones gets a warning.
     */
    SECTION,
    /** A {@link #FLAG} or a {@link #MAP}. */
    SWITCH,
    /** A {@link #MAP} or a {@link #LIST}. */
    GROUP,
    /** Anything. If it is a map, the keys that are declared under it are still checked. */
    ANY
  }

  /** Declares keys of one type. */
  void add(Type type, String... keys);

  /** Declares a key whose value is one of some texts. */
  void addChoice(String key, String... choices);
}
