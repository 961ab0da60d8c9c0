package dev.frontis.api;

/** A place in a file. Both numbers count from 1, and lines count from the top of the file. */
public record Position(int line, int column) {}
