package dev.frontis.engine.testing.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts each browser when a test first needs it. JUnit closes it after the last test. */
final class Browsers implements ClassTemplateInvocationContextProvider {
  @Override
  public boolean supportsClassTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<Run> provideClassTemplateInvocationContexts(ExtensionContext context) {
    return Arrays.stream(System.getProperty("frontis.browsers", "chromium").split(","))
        .map(Run::new);
  }

  record Run(String name)
      implements ClassTemplateInvocationContext, BeforeEachCallback, AfterEachCallback {
    @Override
    public String getDisplayName(int index) {
      return name;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IllegalAccessException {
      Path driver = driver();
      Browser browser =
          store(context).getOrComputeIfAbsent(this, key -> start(driver), Browser.class);
      for (Field field : context.getRequiredTestClass().getDeclaredFields()) {
        if (field.getType() == Browser.class) {
          field.setAccessible(true);
          field.set(context.getRequiredTestInstance(), browser);
        }
      }
    }

    @Override
    public void afterEach(ExtensionContext context) {
      if (store(context).get(this) instanceof Browser browser) {
        browser.reset();
      }
    }

    /** Without the driver the test is skipped, or fails under frontis.noSkips. */
    private Path driver() {
      String program =
          switch (name) {
            case "chromium" -> "chromedriver";
            case "firefox" -> "geckodriver";
            default -> fail("frontis.browsers takes chromium and firefox, not " + name);
          };
      Optional<Path> found = Driver.onPath(program);
      if (found.isEmpty() && Boolean.getBoolean("frontis.noSkips")) {
        fail(program + " is not on the PATH");
      }
      assumeTrue(found.isPresent(), program + " is not on the PATH");
      return found.get();
    }

    private Browser start(Path driver) {
      try {
        Browser browser = name.equals("firefox") ? Firefox.start(driver) : new Chromium(driver);
        browser.reset();
        return browser;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
      return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    }
  }
}
