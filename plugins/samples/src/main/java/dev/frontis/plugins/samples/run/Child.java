package dev.frontis.plugins.samples.run;

import dev.frontis.plugins.samples.run.Event.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The process of a {@link Runner}, and the events that it sends. */
final class Child {
  /** An event's text has at most three bytes for each character, and Base64 adds a third. */
  private static final int LONGEST_LINE = 5 * Runner.MOST_BYTES;

  private final Process process;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  Child(ProcessBuilder builder) throws IOException {
    process = builder.redirectErrorStream(true).start();
    Thread reader = new Thread(this::read, "frontis-samples");
    reader.setDaemon(true);
    reader.start();
  }

  void send(Runner.Job job) {
    try {
      ObjectOutputStream out = new ObjectOutputStream(process.getOutputStream());
      out.writeObject(job);
      out.flush();
    } catch (IOException e) {
      // The JVM has ended, and its last event says why.
    }
  }

  Event next(long seconds) throws InterruptedIOException {
    try {
      Event event = events.poll(seconds, TimeUnit.SECONDS);
      return event == null ? new Event(Kind.TIMED_OUT, 0, "") : event;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the check was interrupted");
    }
  }

  private void read() {
    String said = "";
    StringBuilder line = new StringBuilder();
    try (InputStream in = process.getInputStream()) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next != '\n') {
          if (line.length() < LONGEST_LINE) {
            line.append((char) next);
          }
          continue;
        }
        if (line.indexOf(Event.SIGN) == 0) {
          events.add(Event.of(line.toString()));
          said = "";
        } else if (said.length() < 300) {
          said = (said + " " + line.substring(0, Math.min(line.length(), 300))).strip();
        }
        line.setLength(0);
      }
      String status = "ended with status " + process.waitFor();
      events.add(new Event(Kind.DIED, 0, said.isEmpty() ? status : status + ": " + said));
    } catch (IOException | InterruptedException | IllegalArgumentException e) {
      events.add(new Event(Kind.DIED, 0, "no longer answers"));
    }
  }

  /** Ends the JVM and all that it has started, and waits until it has gone. */
  void kill() {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly();
    started.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
