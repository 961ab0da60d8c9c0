/** The {@code frontis plugins} commands. */
@NullMarked
package dev.frontis.cli.plugins;

import org.jspecify.annotations.NullMarked;
