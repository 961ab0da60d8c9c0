/**
 * Small helpers for paths, URLs, escaping and loosely typed values, which the engine and plugins
 * share so that they agree. All are thread-safe.
 */
@NullMarked
package dev.frontis.api.text;

import org.jspecify.annotations.NullMarked;
