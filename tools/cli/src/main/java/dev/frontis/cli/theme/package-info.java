/** The {@code frontis theme} commands. */
@NullMarked
package dev.frontis.cli.theme;

import org.jspecify.annotations.NullMarked;
