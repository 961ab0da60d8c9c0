/** What the built-in theme cannot work out in Liquid: a project's identity, and landing pages. */
@NullMarked
package dev.frontis.plugins.theme;

import org.jspecify.annotations.NullMarked;
