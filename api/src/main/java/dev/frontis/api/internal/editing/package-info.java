/** What the built-in loaders share for editing a file in place. Not part of the promised API. */
@NullMarked
package dev.frontis.api.internal.editing;

import org.jspecify.annotations.NullMarked;
