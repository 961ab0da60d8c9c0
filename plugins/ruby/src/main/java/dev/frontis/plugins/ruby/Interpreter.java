package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jruby.Ruby;
import org.jruby.RubyInstanceConfig;
import org.jruby.exceptions.RaiseException;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/** One JRuby runtime with the Ruby layer loaded. It runs for one thread at a time. */
final class Interpreter implements AutoCloseable {
  private static final String LAYER = "uri:classloader:/dev/frontis/plugins/ruby/frontis.rb";

  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable Bridge bridge;
  private @Nullable LoadedFiles files;
  private @Nullable Session session;

  /**
   * Calls a Ruby method, and returns its result as Java's values.
   *
   * @param caller the build for which it runs, if any
   * @param receiver null for the module Frontis
   * @throws DiagnosticException for what Ruby raises
   */
  @Nullable Object call(
      @Nullable Session caller, @Nullable IRubyObject receiver, String method, List<?> arguments) {
    return run(caller, bridge -> bridge.toJava(bridge.send(receiver, method, arguments)));
  }

  /** Does some work with the runtime, which is started if need be. Calls may nest. */
  <T extends @Nullable Object> T run(@Nullable Session caller, Function<Bridge, T> work) {
    lock.lock();
    try {
      Session outer = session;
      Bridge started = start();
      long began = System.currentTimeMillis();
      try {
        enter(started, caller);
        return work.apply(started);
      } catch (RaiseException e) {
        throw new DiagnosticException(Faults.of(e, started, caller));
      } catch (StackOverflowError e) {
        throw new DiagnosticException(
            Diagnostic.error("the site's Ruby calls itself without end"), e);
      } finally {
        if (lock.getHoldCount() > 1) {
          enter(started, outer);
        } else if (caller != null) {
          files().note(began, caller.context());
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** Returns the build for which Ruby is running. */
  @Nullable Session session() {
    return session;
  }

  /** Returns the files that the runtime has loaded. Call it only within {@link #run}. */
  LoadedFiles files() {
    return Objects.requireNonNull(files);
  }

  @SuppressWarnings("ReferenceEquality") // Two builds are never the same one.
  private void enter(Bridge started, @Nullable Session next) {
    if (next != session) {
      session = next;
      started.send(null, "build=", Collections.singletonList(next == null ? null : next.build()));
    }
  }

  private Bridge start() {
    if (bridge == null) {
      Ruby runtime = Ruby.newInstance(config());
      Bridge made = new Bridge(runtime, this);
      new Host(made, this).define();
      runtime.getLoadService().load(LAYER, false);
      files = new LoadedFiles(runtime);
      bridge = made;
    }
    return bridge;
  }

  private static RubyInstanceConfig config() {
    RubyInstanceConfig config = new RubyInstanceConfig();
    config.setLoader(Interpreter.class.getClassLoader());
    config.setJRubyHome("uri:classloader://META-INF/jruby.home");
    // RubyGems and the compiler each cost more time than a build wins back.
    config.setDisableGems(true);
    config.setCompileMode(RubyInstanceConfig.CompileMode.OFF);
    config.setNativeEnabled(false);
    config.setUpdateNativeENVEnabled(false);
    config.setExternalEncoding("UTF-8");
    // Standard output is for a command's results.
    config.setOutput(System.err);
    config.setInput(InputStream.nullInputStream());
    return config;
  }

  @Override
  public void close() {
    lock.lock();
    try {
      if (bridge != null) {
        bridge.runtime().tearDown(false);
        bridge = null;
        session = null;
      }
    } finally {
      lock.unlock();
    }
  }
}
