package dev.frontis.engine.internal.model;

/** Hears how many of a build's files are done, on any thread. */
public interface Progress {
  Progress NONE = (done, total) -> {};

  void update(int done, int total);
}
