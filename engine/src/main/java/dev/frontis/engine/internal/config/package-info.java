/** The first step: from options and config files to the settings of a build. */
@NullMarked
package dev.frontis.engine.internal.config;

import org.jspecify.annotations.NullMarked;
