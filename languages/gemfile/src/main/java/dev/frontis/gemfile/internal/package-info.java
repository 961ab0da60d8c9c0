/**
 * Reads a Gemfile, its lock and a gemspec as text, and finds installed gems. No Ruby is run. It
 * serves the engine and the installer, and is not part of the promised API.
 */
@NullMarked
package dev.frontis.gemfile.internal;

import org.jspecify.annotations.NullMarked;
