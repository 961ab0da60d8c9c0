/** JUnit tests that any front matter loader must pass. */
@NullMarked
package dev.frontis.testkit;

import org.jspecify.annotations.NullMarked;
