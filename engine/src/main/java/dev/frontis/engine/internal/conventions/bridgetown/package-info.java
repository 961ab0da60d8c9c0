/** Bridgetown's sites, which differ from Frontis's own in a few rules. */
@NullMarked
package dev.frontis.engine.internal.conventions.bridgetown;

import org.jspecify.annotations.NullMarked;
