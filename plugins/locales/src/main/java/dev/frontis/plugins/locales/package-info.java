/** Sites in several languages. */
@NullMarked
package dev.frontis.plugins.locales;

import org.jspecify.annotations.NullMarked;
