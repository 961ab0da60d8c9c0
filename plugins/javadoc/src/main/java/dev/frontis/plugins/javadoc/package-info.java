/** Publishes Javadoc and Dokka under the site, and resolves links such as {@code javadoc:Pot}. */
@NullMarked
package dev.frontis.plugins.javadoc;

import org.jspecify.annotations.NullMarked;
