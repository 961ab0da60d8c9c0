/** Runs the steps in order. Start at {@code Pipeline}. */
@NullMarked
package dev.frontis.engine.internal.pipeline;

import org.jspecify.annotations.NullMarked;
