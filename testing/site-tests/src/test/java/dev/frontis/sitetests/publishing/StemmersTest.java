package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Json;
import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tartarus.snowball.SnowballStemmer;

/** Each stemmer that a site gets as a script, beside the Java from which it was made. */
@InBrowsers
class StemmersTest {
  private static final List<String> LANGUAGES =
      List.of(
          "ar ca da de el en es et eu fi fr ga hi hu hy id it lt ne nl no pt ro ru sr sv ta tr yi"
              .split(" ", -1));

  private static final Pattern AFFIX = Pattern.compile("Among\\(\\s*\"([^\"]+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(....)");

  private Browser browser;

  @Test
  void givesTheStemsThatSnowballGives(@TempDir Path folder) throws ReflectiveOperationException {
    TestSite site = Published.site(folder, "");
    LANGUAGES.forEach(code -> site.with(code + ".md", page("lang: " + code, "Tea")));
    site.build();
    for (String code : LANGUAGES) {
      String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH) + "Stemmer";
      SnowballStemmer stemmer =
          Class.forName("org.tartarus.snowball.ext." + name)
              .asSubclass(SnowballStemmer.class)
              .getConstructor()
              .newInstance();
      List<String> words = words(Bundled.text(stemmer.getClass(), name + ".java"));
      List<String> stems = new ArrayList<>();
      for (String word : words) {
        stemmer.setCurrent(word);
        stemmer.stem();
        stems.add(stemmer.getCurrent());
      }
      String run =
          "new Promise(receive => new Function('document', %s)({ currentScript: { receive } }))"
              + ".then(stem => %s.map(word => stem(word)))";
      String script = site.file("search-index/site/stem-" + code + ".js");
      assertThat(browser.eval(run.formatted(Json.of(script), Json.of(words))))
          .as(name)
          .isEqualTo(stems)
          .isNotEqualTo(words);
    }
  }

  /** Words that are made of a stemmer's own affixes reach far more of its rules than prose does. */
  private static List<String> words(String source) {
    List<String> affixes = AFFIX.matcher(source).results().map(it -> plain(it.group(1))).toList();
    Random random = new Random(29);
    List<String> words = new ArrayList<>();
    while (words.size() < 300) {
      StringBuilder word = new StringBuilder();
      random
          .ints(2 + random.nextInt(3), 0, affixes.size())
          .forEach(i -> word.append(affixes.get(i)));
      words.add(word.toString());
    }
    return words;
  }

  private static String plain(String literal) {
    return ESCAPE
        .matcher(literal)
        .replaceAll(it -> Character.toString(Integer.parseInt(it.group(1), 16)));
  }
}
