/** Holds front matter to its collection's JSON Schema. */
@NullMarked
package dev.frontis.engine.internal.schema;

import org.jspecify.annotations.NullMarked;
