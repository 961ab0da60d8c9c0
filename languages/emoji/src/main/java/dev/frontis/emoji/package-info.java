/** Emoji by name, for the plugins that show them. */
@NullMarked
package dev.frontis.emoji;

import org.jspecify.annotations.NullMarked;
