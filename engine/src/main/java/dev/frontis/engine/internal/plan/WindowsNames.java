package dev.frontis.engine.internal.plan;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a file or a folder cannot have on Windows. */
final class WindowsNames {
  private static final Set<String> DEVICES =
      Set.of("con", "prn", "aux", "nul", "conin$", "conout$");

  private WindowsNames() {}

  /** Returns why Windows cannot hold {@code name}, which is not empty, or null if it can. */
  static @Nullable String fault(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < ' ' || "<>:\"\\|?*".indexOf(c) >= 0) {
        return "it has " + (c < ' ' ? "a control character" : "the character " + c);
      }
    }
    if (name.endsWith(".") || name.endsWith(" ")) {
      return "it ends in " + (name.endsWith(".") ? "a dot" : "a space");
    }
    int dot = name.indexOf('.');
    String stem =
        (dot < 0 ? name : name.substring(0, dot)).stripTrailing().toLowerCase(Locale.ROOT);
    boolean port =
        stem.length() == 4
            && (stem.startsWith("com") || stem.startsWith("lpt"))
            && "123456789¹²³".indexOf(stem.charAt(3)) >= 0;
    return port || DEVICES.contains(stem) ? stem + " is the name of a device there" : null;
  }
}
