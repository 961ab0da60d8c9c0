package dev.frontis.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packaged ICU lacks some data, and must still give the answers that the whole one gives. */
class TrimmedIcuIT {
  private static final String CLDR = "dev.frontis.plugins.locales.Cldr";
  private static final OffsetDateTime TIME = OffsetDateTime.parse("2024-03-09T17:05:00+05:30");

  @Test
  void everyLanguageGetsTheSameAnswers() throws Exception {
    Class<?> whole = Class.forName(CLDR);
    URL plugin = whole.getProtectionDomain().getCodeSource().getLocation();
    URL icu = Run.ROOT.resolve("tools/distribution/target/trimmed-libraries.jar").toUri().toURL();
    Object[] locales =
        (Object[])
            Class.forName("com.ibm.icu.util.ULocale").getMethod("getAvailableLocales").invoke(null);
    assertThat(locales).hasSizeGreaterThan(500);
    // A new use of ICU needs a new question below.
    assertThat(Arrays.stream(whole.getDeclaredMethods()).map(Method::getName))
        .containsOnly("describe", "plural", "month", "weekday", "format", "symbols", "width");

    try (var loader =
        new URLClassLoader(new URL[] {plugin, icu}, ClassLoader.getPlatformClassLoader())) {
      assertThat(loader.getResource("com/ibm/icu/impl/data/icudata/coll/root.res")).isNull();
      for (Object locale : locales) {
        assertThat(answers(loader.loadClass(CLDR), locale.toString()))
            .as(locale.toString())
            .isEqualTo(answers(whole, locale.toString()));
      }
    }
  }

  private static List<Object> answers(Class<?> type, String code) throws Exception {
    Constructor<?> constructor = type.getDeclaredConstructor(String.class);
    constructor.setAccessible(true);
    Object cldr = constructor.newInstance(code);
    List<Object> answers = new ArrayList<>();
    answers.add(ask(cldr, "describe", code, ""));
    for (String count : List.of("0", "1", "1.0", "2", "5", "21", "1000000")) {
      answers.add(ask(cldr, "plural", new BigDecimal(count)));
    }
    for (boolean flag : List.of(true, false)) {
      answers.add(ask(cldr, "month", 3, flag, !flag));
      answers.add(ask(cldr, "weekday", 6, flag));
      for (String form : List.of("default", "short", "long")) {
        answers.add(ask(cldr, "format", TIME, form, flag));
      }
    }
    return answers;
  }

  private static Object ask(Object cldr, String name, Object... arguments) throws Exception {
    Method method =
        Arrays.stream(cldr.getClass().getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method.invoke(cldr, arguments);
  }
}
