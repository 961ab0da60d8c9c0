/** Gets the themes, gems and plugins that a site names. A build never loads this package. */
@NullMarked
package dev.frontis.install;

import org.jspecify.annotations.NullMarked;
