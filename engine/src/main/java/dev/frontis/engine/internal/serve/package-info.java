/** The preview server: renders pages when they are asked for, and writes nothing. */
@NullMarked
package dev.frontis.engine.internal.serve;

import org.jspecify.annotations.NullMarked;
