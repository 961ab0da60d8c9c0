/** The Gradle plugin {@code dev.frontis}. */
@NullMarked
package dev.frontis.gradle;

import org.jspecify.annotations.NullMarked;
