package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.engine.internal.conventions.ruby.Stubs;
import java.util.List;
import java.util.regex.Matcher;

/** The settings in Bridgetown's {@code config/initializers.rb} that can be read without Ruby. */
final class Initializers {

  private Initializers() {}

  static FrontMatter settings(String ruby) {
    FrontMatter.Builder values = FrontMatter.builder();
    int number = 0;
    for (String line : ruby.lines().toList()) {
      number++;
      Matcher locales = Stubs.LOCALE_SETTING.matcher(line);
      if (locales.matches()) {
        Position place = new Position(number, 1);
        if (locales.group(1) != null) {
          List<String> names =
              List.of(locales.group(1).replaceAll("[:,\"']", " ").strip().split("\\s+", -1));
          values.put("available_locales", names, place, null);
        } else {
          values.put("prefix_default_locale", Boolean.valueOf(locales.group(2)), place, null);
        }
      }
      Matcher setting = Stubs.PLAIN_SETTING.matcher(line);
      if (setting.matches()) {
        int quoted = setting.group(2) != null ? 2 : setting.group(3) != null ? 3 : 4;
        values.put(
            setting.group(1),
            setting.group(quoted),
            new Position(number, setting.start(1) + 1),
            null);
      }
    }
    return values.build();
  }
}
