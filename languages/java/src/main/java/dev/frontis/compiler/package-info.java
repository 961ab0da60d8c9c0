/** Compiles the Java files of a plugins folder. Nothing here is for programs to call. */
@NullMarked
package dev.frontis.compiler;

import org.jspecify.annotations.NullMarked;
