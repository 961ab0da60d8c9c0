/** Folder in, site out. Start at {@link dev.frontis.engine.Frontis}. */
@NullMarked
package dev.frontis.engine;

import org.jspecify.annotations.NullMarked;
