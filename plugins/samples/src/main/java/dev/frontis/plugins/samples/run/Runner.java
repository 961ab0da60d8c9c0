package dev.frontis.plugins.samples.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.plugins.samples.run.Event.Kind;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The main class of the JVM in which samples run. It takes programs from standard input, and tells
 * of {@link Event}s on standard output. Only these two classes are there, so it may use no others
 * of Frontis. It stops at the first program that goes wrong, and when Frontis has gone.
 */
public final class Runner implements BiConsumer<String, @Nullable Object> {
  /** The name of a program's source. */
  public static final String FILE = "$Samples.java";

  /** The class of a program that has the {@link #METHOD}. */
  public static final String CLASS = "$Samples";

  /** The static method of a program, which takes the runner and tells it of each sample. */
  public static final String METHOD = "$run";

  static final int MOST_BYTES = 1_000_000;

  /** A program, and the files to read once it has ended. */
  record Job(Map<String, byte[]> classes, List<URL> classpath, List<String> outputs)
      implements Serializable {}

  private final PrintStream frontis = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final long limit;
  private volatile long began;
  private volatile boolean inSample;
  private int bytes;

  private Runner(long limit) {
    this.limit = limit;
  }

  /** The argument is how many seconds a sample may take. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Runner runner = new Runner(Long.parseLong(args[0]) * 1_000_000_000L);
    BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    InputStream in = new BufferedInputStream(System.in);
    new Thread(() -> receive(in, jobs)).start();
    Runtime.getRuntime().addShutdownHook(new Thread(runner::exited));
    while (true) {
      runner.run(jobs.take());
    }
  }

  private static void receive(InputStream in, BlockingQueue<Job> jobs) {
    try {
      while (true) {
        jobs.add((Job) new ObjectInputStream(in).readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      halt();
    }
  }

  private static void halt() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(0);
  }

  private void run(Job job) throws IOException, InterruptedException {
    Properties properties = (Properties) System.getProperties().clone();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    int threads = Thread.activeCount();
    System.setIn(new NoInput());
    System.setOut(new PrintStream(new Limited(printed), true, UTF_8));
    System.setErr(new PrintStream(new Limited(OutputStream.nullOutputStream()), true, UTF_8));
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> threw(thrown));
    try (URLClassLoader loader = new Loader(job)) {
      Thread thread = new Thread(() -> start(loader), "main");
      thread.setContextClassLoader(loader);
      began = System.nanoTime();
      thread.start();
      while (thread.isAlive()) {
        thread.join(50);
        if (thread.isAlive() && System.nanoTime() - began > limit) {
          stop(Kind.TIMED_OUT, thread.getStackTrace(), "");
        }
      }
    }
    for (int i = 0; i < job.outputs().size(); i++) {
      Path file = Path.of(job.outputs().get(i));
      if (Files.isRegularFile(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          tell(Kind.WROTE, i, new String(in.readNBytes(MOST_BYTES), UTF_8));
        }
      } else {
        tell(Kind.WROTE_NOTHING, i, "");
      }
    }
    System.setProperties(properties);
    Locale.setDefault(locale);
    TimeZone.setDefault(zone);
    tell(Kind.DONE, Thread.activeCount() > threads ? 1 : 0, "");
  }

  private void start(ClassLoader loader) {
    try {
      loader.loadClass(CLASS).getMethod(METHOD, BiConsumer.class).invoke(null, this);
      if (inSample) {
        stop(Kind.RETURNED, new StackTraceElement[0], "");
      }
    } catch (InvocationTargetException e) {
      threw(e.getTargetException());
    } catch (ReflectiveOperationException e) {
      threw(e);
    }
  }

  /** Hears from a program: the name of a kind of event and its number, and a value. */
  @Override
  public void accept(String event, @Nullable Object value) {
    String[] parts = event.split(" ", 2);
    Kind kind = Kind.valueOf(parts[0]);
    int number = Integer.parseInt(parts[1]);
    if (kind == Kind.VALUE) {
      String shown = Arrays.deepToString(new Object[] {value});
      count(shown.length());
      tell(kind, number, shown.substring(1, shown.length() - 1));
    } else if (value instanceof Throwable thrown) {
      StringBuilder names = new StringBuilder();
      for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
        names.append(' ').append(type.getName());
      }
      tell(kind, lineOf(thrown.getStackTrace()), names + "\n" + describe(thrown));
    } else {
      System.out.flush();
      synchronized (this) {
        began = System.nanoTime();
        inSample = kind == Kind.BEGAN;
        tell(kind, number, printed.toString(UTF_8));
        printed.reset();
        bytes = 0;
      }
    }
  }

  private void threw(Throwable thrown) {
    stop(Kind.THREW, thrown.getStackTrace(), describe(thrown));
  }

  private static String describe(Throwable thrown) {
    Throwable cause = thrown.getCause();
    String text =
        thrown.getMessage() == null && cause != null ? thrown + ": " + cause : "" + thrown;
    return text.substring(0, Math.min(text.length(), 1000)).replaceAll("\\s*\\R\\s*", " ");
  }

  private void exited() {
    StackTraceElement[] caller = {};
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      if (Arrays.stream(stack).anyMatch(it -> it.getClassName().equals("java.lang.Shutdown"))) {
        caller = stack;
      }
    }
    stop(Kind.EXITED, caller, "");
  }

  private synchronized void stop(Kind kind, StackTraceElement[] stack, String text) {
    tell(kind, lineOf(stack), text);
    halt();
  }

  private static int lineOf(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      if (FILE.equals(frame.getFileName())) {
        return frame.getLineNumber();
      }
    }
    return 0;
  }

  /** A process that a sample started may have left a line open. */
  private synchronized void tell(Kind kind, int number, String text) {
    frontis.print("\n" + new Event(kind, number, text).line() + "\n");
    frontis.flush();
  }

  private synchronized void count(int more) {
    bytes += more;
    if (bytes > MOST_BYTES) {
      stop(Kind.FLOODED, new Throwable().getStackTrace(), "1 MB");
    }
  }

  /** Each program has the project's classes to itself, and so their static fields too. */
  private static final class Loader extends URLClassLoader {
    private final Job job;

    Loader(Job job) {
      super(job.classpath().toArray(new URL[0]), getPlatformClassLoader());
      this.job = job;
      setDefaultAssertionStatus(true);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] code = job.classes().get(name);
      return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
    }
  }

  private final class Limited extends OutputStream {
    private final OutputStream out;

    Limited(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int from, int length) throws IOException {
      count(length);
      out.write(data, from, length);
    }
  }

  private final class NoInput extends InputStream {
    @Override
    public int read() {
      stop(Kind.READ_INPUT, new Throwable().getStackTrace(), "");
      return -1;
    }

    @Override
    public int read(byte[] into, int from, int length) {
      return read();
    }
  }
}
