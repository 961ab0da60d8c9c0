/** Reads {@code frontis.lock}, and finds on this machine what it names. Nothing here downloads. */
@NullMarked
package dev.frontis.engine.internal.lock;

import org.jspecify.annotations.NullMarked;
