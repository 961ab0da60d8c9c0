/** The options that all commands on a site share. */
@NullMarked
package dev.frontis.cli.options;

import org.jspecify.annotations.NullMarked;
