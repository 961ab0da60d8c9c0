package dev.frontis.plugins.samples;

import dev.frontis.api.text.Lazy;
import dev.frontis.compiler.SourceCompiler;
import dev.frontis.plugins.samples.page.Fault;
import dev.frontis.plugins.samples.page.Listing;
import dev.frontis.plugins.samples.page.Sample;
import dev.frontis.plugins.samples.page.Sample.Mode;
import dev.frontis.plugins.samples.page.Script;
import dev.frontis.plugins.samples.program.Program;
import dev.frontis.plugins.samples.run.Jvm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Compiles and runs the samples of one page after another, with one compiler and one JVM. */
final class Trials implements AutoCloseable {
  private final URLClassLoader libraries;
  private final Supplier<SourceCompiler> compiler;
  private final Jvm jvm;
  private final int seconds;

  Trials(SampleSettings settings) {
    URL[] urls = settings.classpath().stream().map(Trials::url).toArray(URL[]::new);
    // With this parent, a sample sees Java and the project, and nothing of Frontis.
    URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    libraries = loader;
    compiler = new Lazy<>(() -> new SourceCompiler(loader));
    seconds = settings.seconds();
    jvm = new Jvm(List.of(urls), seconds, settings.jvmArgs());
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Fault> faults(List<Listing> listings) {
    Script script = Script.of(listings);
    if (!script.faults().isEmpty() || script.samples().isEmpty()) {
      return script.faults();
    }
    List<Sample> sound =
        script.samples().stream().filter(it -> !it.is(Mode.COMPILE_ERROR)).toList();
    Program program = Program.of(sound, compiler.get());
    if (!program.faults().isEmpty()) {
      return program.faults();
    }
    List<Fault> faults = new ArrayList<>();
    for (Sample sample : script.samples()) {
      if (sample.is(Mode.COMPILE_ERROR) && compiles(sample, sound)) {
        faults.add(
            Fault.atStart(sample.index(), "this sample compiles, but is marked compile-error")
                .withHint("make it wrong again, or take the mark away"));
      }
    }
    if (sound.stream().anyMatch(Sample::runs)) {
      Verdict verdict = new Verdict(script, program, seconds);
      jvm.run(program.classes(), script.inputs(), script.outputNames(), verdict::hear);
      faults.addAll(verdict.faults());
    }
    return faults;
  }

  private boolean compiles(Sample sample, List<Sample> sound) {
    List<Sample> all = new ArrayList<>(sound);
    all.add((int) sound.stream().filter(it -> it.index() < sample.index()).count(), sample);
    return Program.of(all, compiler.get()).faults().isEmpty();
  }

  @Override
  public void close() {
    jvm.close();
    try {
      libraries.close();
    } catch (IOException e) {
      // The JARs were only read.
    }
  }
}
