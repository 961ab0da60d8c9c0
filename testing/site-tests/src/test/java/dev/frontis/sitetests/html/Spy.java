package dev.frontis.sitetests.html;

import static net.bytebuddy.matcher.ElementMatchers.named;

import dev.frontis.api.site.RenderHook;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;

/**
 * Builds a site with its own copy of Frontis's classes, and notes each class that is loaded and
 * each text that the tokenizer scans. So the product needs no counter.
 */
public final class Spy extends ClassLoader {
  private static final String TOKENIZER = "dev.frontis.api.html.Tokens";

  public final Queue<String> scanned = new ConcurrentLinkedQueue<>();
  final Queue<String> loaded = new ConcurrentLinkedQueue<>();

  private final Path index;

  private Spy(Path index) {
    super(Spy.class.getClassLoader());
    this.index = index;
  }

  @SuppressWarnings("unchecked") // It is the copy of Build.
  static Spy onBuildOf(Path site) throws IOException, ReflectiveOperationException {
    Spy spy = new Spy(Files.writeString(site.resolve(".extensions.idx"), InOrder.class.getName()));
    ((Consumer<Path>) spy.loadClass(Build.class.getName()).getConstructor().newInstance())
        .accept(site);
    return spy;
  }

  /** Runs among the copies. */
  public static final class Build implements Consumer<Path> {
    @Override
    public void accept(Path site) {
      BuildResult result =
          Frontis.build(
              BuildOptions.builder(site).classLoader(getClass().getClassLoader()).build());
      if (!result.succeeded()) {
        throw new AssertionError(result.diagnostics());
      }
    }
  }

  /** Two threads that need one body at once may each render it, which would blur the count. */
  public static final class InOrder implements RenderHook {
    @Override
    public String name() {
      return "in-order";
    }

    @Override
    public boolean needsOrder() {
      return true;
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) throws IOException {
    return Collections.enumeration(
        name.equals("META-INF/extensions.idx") ? List.of(index.toUri().toURL()) : List.of());
  }

  @Advice.OnMethodEnter
  static void note(@Advice.Origin Class<?> tokenizer, @Advice.Argument(0) String html) {
    ((Spy) tokenizer.getClassLoader()).scanned.add(html);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("dev.frontis.") || name.equals(Spy.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    loaded.add(name);
    Class<?> original = getParent().loadClass(name);
    byte[] bytes = name.equals(TOKENIZER) ? noting(original) : bytes(name);
    return defineClass(name, bytes, 0, bytes.length, original.getProtectionDomain());
  }

  private static byte[] noting(Class<?> tokenizer) {
    return new ByteBuddy()
        .redefine(tokenizer)
        .visit(Advice.to(Spy.class).on(named("scan")))
        .make()
        .getBytes();
  }

  private byte[] bytes(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
