package dev.frontis.plugintests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.builder.BuilderBase;
import com.vladsch.flexmark.util.data.DataHolder;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.flexmark.FlexmarkExtension;
import dev.frontis.testkit.LoaderContract;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;

/** Compiles in memory, against no more than a plugin and its tests have. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Shared, because it keeps the JDK and the class path open, which is most of a compile. */
  private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  private static final String CLASS_PATH =
      Stream.of(
              FrontMatterLoader.class,
              Extension.class,
              LoaderContract.class,
              Test.class,
              // What frontis-api-flexmark brings, and the extension that the manual shows.
              FlexmarkExtension.class,
              Parser.class,
              BuilderBase.class,
              DataHolder.class,
              Node.class,
              com.vladsch.flexmark.util.misc.Extension.class,
              StrikethroughExtension.class)
          .map(type -> home(type).toString())
          .collect(joining(File.pathSeparator));

  private Javac() {}

  /** Returns the JAR or the folder that a class came from. */
  static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static String className(String source) {
    Matcher name = Pattern.compile("class (\\w+)").matcher(source);
    assertThat(name.find()).as(source).isTrue();
    return name.group(1);
  }

  /** Returns the class files by their path in a JAR. */
  static synchronized Map<String, byte[]> compile(List<String> sources) {
    Map<String, byte[]> classes = new TreeMap<>();
    if (sources.isEmpty()) {
      return classes;
    }
    JavaFileManager inMemory =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return output(name.replace('.', '/') + ".class", classes);
          }
        };
    StringWriter log = new StringWriter();
    List<String> options = List.of("-proc:none", "-XDstringConcat=inline", "-cp", CLASS_PATH);
    List<JavaFileObject> inputs = sources.stream().map(Javac::input).toList();
    boolean compiled = COMPILER.getTask(log, inMemory, null, options, null, inputs).call();
    assertThat(compiled).as(log.toString()).isTrue();
    return classes;
  }

  private static JavaFileObject input(String source) {
    URI uri = URI.create("memory:/" + className(source) + ".java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean lenient) {
        return source;
      }
    };
  }

  private static JavaFileObject output(String path, Map<String, byte[]> classes) {
    return new SimpleJavaFileObject(URI.create("memory:/" + path), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(path, toByteArray());
          }
        };
      }
    };
  }
}
