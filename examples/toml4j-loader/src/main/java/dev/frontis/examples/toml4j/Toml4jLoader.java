package dev.frontis.examples.toml4j;

import com.moandjiezana.toml.Toml;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Source;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;

/** Reads {@code +++} front matter with toml4j, which knows TOML 0.4. */
@Extension
public final class Toml4jLoader implements FrontMatterLoader {
  private static final Pattern HEADER = Pattern.compile("\\+\\+\\+[ \\t]*\\n");
  private static final Pattern BLOCK =
      Pattern.compile("(?dms)\\+\\+\\+[ \\t]*\\n(.*?)^\\+\\+\\+[ \\t]*(?:\\n|\\z)");

  /** toml4j gives the wrong text for these escapes, and no error. */
  private static final Pattern MISREAD_ESCAPE = Pattern.compile("\\\\[U\\\\]");

  /** toml4j drops a last key that has no value. */
  private static final Pattern NO_LAST_VALUE = Pattern.compile("(?m)^[^=#\\n]++=\\s*+\\z");

  private static final Pattern OFFSET = Pattern.compile("T\\d\\d:\\d\\d:[\\d.]+[+-]\\d\\d:\\d\\d");
  private static final Pattern ON_LINE = Pattern.compile(" on line (\\d{1,9})");
  private static final String USE_BUILT_IN =
      "toml4j reads only TOML 0.4; for TOML 1.0, take toml4j out of loaders.order";

  @Override
  public String name() {
    return "toml4j";
  }

  @Override
  public Pattern header() {
    return HEADER;
  }

  @Override
  public Pattern block() {
    return BLOCK;
  }

  @Override
  public List<String> samples() {
    return List.of("+++\ntitle = \"Hello\"\n+++\nText\n");
  }

  @Override
  public Map<String, ?> parse(Source block) {
    Matcher escape = MISREAD_ESCAPE.matcher(block.text());
    if (escape.find()) {
      throw new DiagnosticException(
          block.error(escape.start(), "toml4j misreads " + escape.group()).withHint(USE_BUILT_IN));
    }
    Matcher bare = NO_LAST_VALUE.matcher(block.text());
    if (bare.find()) {
      throw new DiagnosticException(
          block.error(bare.start(), "this key has no value").withHint("give it one, or remove it"));
    }
    Matcher offset = OFFSET.matcher(block.text());
    if (offset.find()) {
      block.warn(
          block.error(offset.start(), "toml4j converts this time to UTC").withHint(USE_BUILT_IN));
    }
    try {
      return tidy(new Toml().read(block.text()).toMap());
    } catch (RuntimeException e) {
      // Besides its IllegalStateException, toml4j meets bad input with whatever the JDK throws.
      throw new DiagnosticException(place(String.valueOf(e.getMessage()), block), e);
    }
  }

  /** toml4j counts lines from the top of the block, and says so only in its message. */
  private static Diagnostic place(String message, Source block) {
    Matcher line = ON_LINE.matcher(message.lines().findFirst().orElse(""));
    int number = line.find() ? Integer.parseInt(line.group(1)) : 1;
    Diagnostic error = Diagnostic.error("toml4j cannot read this: " + line.replaceAll(""));
    return block.place(error.withHint(USE_BUILT_IN), block.position(number, 1));
  }

  /** toml4j keeps the quotes of a key, and loses the order; sorted keys at least never vary. */
  private static Map<String, Object> tidy(Map<?, ?> table) {
    Map<String, Object> sorted = new TreeMap<>();
    table.forEach((key, value) -> sorted.put(unquote(key.toString()), tidyValue(value)));
    return sorted;
  }

  private static Object tidyValue(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Toml4jLoader::tidyValue).toList();
    }
    return value instanceof Map<?, ?> table ? tidy(table) : value;
  }

  private static String unquote(String key) {
    return key.startsWith("\"") ? new Toml().read("key = " + key).getString("key") : key;
  }
}
