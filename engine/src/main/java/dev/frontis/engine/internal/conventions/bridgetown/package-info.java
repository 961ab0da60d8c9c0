/** Bridgetown's sites, which differ from the common parts in a few rules. */
@NullMarked
package dev.frontis.engine.internal.conventions.bridgetown;

import org.jspecify.annotations.NullMarked;
