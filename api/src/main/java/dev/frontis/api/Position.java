package dev.frontis.api;

/**
 * A place in a file. Both numbers count from 1, and lines count from the top of the file. As in a
 * {@link Diagnostic}, a line of 0 means the file as a whole.
 */
public record Position(int line, int column) {}
