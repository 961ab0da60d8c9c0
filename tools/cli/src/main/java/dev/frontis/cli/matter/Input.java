package dev.frontis.cli.matter;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file to work on.
 *
 * @param name as messages show it
 * @param path null for standard input
 * @param named whether the user named it, rather than a folder that holds it
 */
record Input(String name, @Nullable Path path, boolean named) {}
