/** The {@code frontis matter} commands, which query and edit the front matter of any file. */
@NullMarked
package dev.frontis.cli.matter;

import org.jspecify.annotations.NullMarked;
