package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * Runs one command line after another in this JVM, so that a case does not pay for a start of its
 * own. It reads each one's arguments, and answers with the exit status and all that was printed.
 */
public final class CommandServer {
  private CommandServer() {}

  public static void main(String[] unused) throws IOException {
    DataInputStream requests = new DataInputStream(System.in);
    DataOutputStream answers = new DataOutputStream(System.out);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    // What a library prints is seen by a user too.
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    for (int count = requests.read(); count >= 0; count = requests.read()) {
      String[] arguments = new String[count];
      for (int i = 0; i < count; i++) {
        arguments[i] = requests.readUTF();
      }
      answers.writeInt(
          Main.run(new Terminal(System.in, out, err, System.getenv(), false), arguments));
      send(out, answers);
      send(err, answers);
    }
    System.exit(0);
  }

  private static void send(ByteArrayOutputStream printed, DataOutputStream to) throws IOException {
    byte[] bytes = printed.toByteArray();
    printed.reset();
    to.writeInt(bytes.length);
    to.write(bytes);
    to.flush();
  }
}
