/** Finds extensions on the class path and in plugin JARs, in an order that never varies. */
@NullMarked
package dev.frontis.api.plugin;

import org.jspecify.annotations.NullMarked;
