/** The last step of a build: puts outputs into the destination without ever damaging it. */
@NullMarked
package dev.frontis.engine.internal.write;

import org.jspecify.annotations.NullMarked;
