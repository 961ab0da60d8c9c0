/** The second step: from files to resources, layouts and data. */
@NullMarked
package dev.frontis.engine.internal.read;

import org.jspecify.annotations.NullMarked;
