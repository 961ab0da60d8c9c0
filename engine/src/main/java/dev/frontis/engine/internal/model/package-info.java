/** The immutable values that the steps hand on: the settings, the site and its outputs. */
@NullMarked
package dev.frontis.engine.internal.model;

import org.jspecify.annotations.NullMarked;
