package dev.frontis.engine.testing.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import dev.frontis.engine.testing.Eventually;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A headless browser that can reach only this machine's loopback address. A test class gets one
 * from {@link InBrowsers}.
 */
public abstract sealed class Browser implements AutoCloseable permits Chromium, Firefox {
  public static final String TAB = "\uE004";
  public static final String ENTER = "\uE007";
  public static final String ESCAPE = "\uE00C";
  public static final String DOWN = "\uE015";

  private static final String AUDIT =
      """
      axe.run({ resultTypes: ['violations'] }).then(found => found.violations
        .filter(rule => ['serious', 'critical'].includes(rule.impact))
        .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`)))
      """;

  final Driver driver;
  private List<Integer> size = List.of();
  private boolean dark;
  private boolean scripts = true;

  Browser(Driver driver) {
    this.driver = driver;
  }

  abstract void setViewport(int width, int height);

  abstract void setScheme(boolean dark);

  abstract void setScripts(boolean on);

  /** Returns the script errors and failed requests since the last call. */
  public abstract List<String> errors();

  /** Loads a page and waits for its load event. */
  public void open(URI page) {
    driver.post("/url", Map.of("url", page.toString()));
  }

  public void back() {
    driver.post("/back", Map.of());
  }

  /**
   * Returns a JavaScript expression's value: a String, Long, Double, Boolean, List or Map. It waits
   * for a promise.
   */
  public Object eval(String expression) {
    return driver.run("return (" + expression + ")");
  }

  /** Returns the visible text of the first element that matches, or null if none does. */
  public String text(String selector) {
    return (String) eval(first(selector) + "?.innerText");
  }

  /** Whether the first element that matches is drawn, be it inside the viewport or not. */
  public boolean shows(String selector) {
    String options = "{ opacityProperty: true, visibilityProperty: true }";
    return Boolean.TRUE.equals(eval(first(selector) + "?.checkVisibility(" + options + ")"));
  }

  /** Returns a computed CSS property of the first element that matches. */
  public String style(String selector, String property) {
    return (String)
        eval("getComputedStyle(" + first(selector) + ").getPropertyValue('" + property + "')");
  }

  /** Waits, across reloads, until a JavaScript expression is truthy. */
  public void await(String condition) {
    Eventually.passes(
        () -> {
          try {
            if (!Boolean.TRUE.equals(eval("!!(" + condition + ")"))) {
              fail("never true: " + condition + "\nthe page says: " + text("html"));
            }
          } catch (IllegalStateException reloading) {
            fail(reloading);
          }
        });
  }

  public void click(String selector) {
    driver.post(element(selector) + "/click", Map.of());
  }

  /** Puts a finger down on a point of the viewport and lifts it, whatever is there. */
  public void tap(int x, int y) {
    List<Map<String, ?>> steps =
        List.of(
            Map.of("type", "pointerMove", "x", x, "y", y),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    Map<String, ?> touch = Map.of("pointerType", "touch");
    Map<String, ?> finger =
        Map.of("type", "pointer", "id", "finger", "parameters", touch, "actions", steps);
    driver.post("/actions", Map.of("actions", List.of(finger)));
  }

  /** Types into an element; WebDriver's code points, such as {@link #ENTER}, are special keys. */
  public void type(String selector, String keys) {
    driver.post(element(selector) + "/value", Map.of("text", keys));
  }

  /** Sets the size of the viewport, in CSS pixels. */
  public void resize(int width, int height) {
    if (!size.equals(List.of(width, height))) {
      size = List.of(width, height);
      setViewport(width, height);
    }
  }

  /** Sets the system's colour scheme, {@code light} or {@code dark}. */
  public void prefer(String scheme) {
    if (dark != scheme.equals("dark")) {
      dark = !dark;
      setScheme(dark);
      await("matchMedia('(prefers-color-scheme: dark)').matches === " + dark);
    }
  }

  /** Turns the scripts of the pages opened from now on off, or on. {@link #eval} still works. */
  public void scripts(boolean on) {
    if (scripts != on) {
      scripts = on;
      setScripts(on);
    }
  }

  /** Returns what axe-core finds serious or critical in the open page. */
  public List<String> violations() {
    if (eval("typeof axe").equals("undefined")) {
      try (InputStream in = Browser.class.getResourceAsStream("/axe.min.js")) {
        Objects.requireNonNull(in, "this module's tests do not depend on axe-core");
        driver.run("window.eval(arguments[0])", new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ((List<?>) eval(AUDIT)).stream().map(String::valueOf).toList();
  }

  /** Returns the viewport as a PNG image. */
  public byte[] screenshot() {
    return Base64.getDecoder().decode((String) driver.get("/screenshot"));
  }

  /** Undoes what a test may have changed, so that the next one can use the same browser. */
  void reset() {
    scripts(true);
    driver.run("try { localStorage.clear(); sessionStorage.clear() } catch {}");
    open(URI.create("about:blank"));
    resize(1360, 900);
    prefer("light");
    errors();
  }

  @Override
  public void close() {
    driver.close();
  }

  private static String first(String selector) {
    return "document.querySelector(" + Driver.JSON.toJson(selector) + ")";
  }

  private String element(String selector) {
    Object found = driver.post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + ((Map<?, ?>) found).values().iterator().next();
  }
}
