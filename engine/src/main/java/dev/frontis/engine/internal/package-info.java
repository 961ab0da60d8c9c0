/** Runs the steps of a build: config, read, generate, render, write. */
@NullMarked
package dev.frontis.engine.internal;

import org.jspecify.annotations.NullMarked;
