/** A command's streams, and how problems are shown on them. */
@NullMarked
package dev.frontis.cli.terminal;

import org.jspecify.annotations.NullMarked;
