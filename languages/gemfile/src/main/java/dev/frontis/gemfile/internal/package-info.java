/**
 * Reads a Gemfile, its lock and a gemspec as text, and never runs them. It serves the engine and
 * the installer, and is not part of the promised API.
 */
@NullMarked
package dev.frontis.gemfile.internal;

import org.jspecify.annotations.NullMarked;
