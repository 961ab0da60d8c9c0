/** Commits a built site to a branch. It is public for Frontis's front ends, and is no promise. */
@NullMarked
package dev.frontis.plugins.versions.deploy;

import org.jspecify.annotations.NullMarked;
