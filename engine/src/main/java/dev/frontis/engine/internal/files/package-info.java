/** The files of a site and its theme, and the guards on reading them. */
@NullMarked
package dev.frontis.engine.internal.files;

import org.jspecify.annotations.NullMarked;
