package dev.frontis.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** The run from which the launcher learns which classes to put in its class-data archive. */
final class Training {
  private Training() {}

  public static void main(String[] args) {
    run("--help");
  }

  private static void run(String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), false), args);
  }
}
