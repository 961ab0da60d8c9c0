/** The goals {@code frontis:build}, {@code frontis:serve} and {@code frontis:check}. */
@NullMarked
package dev.frontis.maven;

import org.jspecify.annotations.NullMarked;
