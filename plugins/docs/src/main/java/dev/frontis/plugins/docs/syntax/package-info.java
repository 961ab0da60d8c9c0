/** The parts from which this plugin's syntaxes are made. */
@NullMarked
package dev.frontis.plugins.docs.syntax;

import org.jspecify.annotations.NullMarked;
