package dev.frontis.engine.internal.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A relation names a collection by its label, or by the singular of that. */
public final class RelationNames {
  private RelationNames() {}

  /** Returns the label that a name stands for, or null. */
  public static @Nullable String label(String name, Set<String> labels) {
    for (String label : labels) {
      if (label.equals(name) || singular(label).equals(name)) {
        return label;
      }
    }
    return null;
  }

  public static String singular(String plural) {
    if (plural.equals("people")) {
      return "person";
    }
    if (plural.endsWith("ies") && !plural.matches(".*(mov|cook|ser|spec|pie|zomb|self)ies")) {
      return plural.substring(0, plural.length() - 3) + "y";
    }
    int cut = plural.matches(".*(ss|x|ch|sh)es") ? 2 : plural.endsWith("s") ? 1 : 0;
    return plural.endsWith("series") ? plural : plural.substring(0, plural.length() - cut);
  }
}
