/** Fingerprints and minified output. */
@NullMarked
package dev.frontis.plugins.assets;

import org.jspecify.annotations.NullMarked;
