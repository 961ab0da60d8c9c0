/** The {@code frontis} command. Nothing here is an API: other programs use the engine. */
@NullMarked
package dev.frontis.cli;

import org.jspecify.annotations.NullMarked;
