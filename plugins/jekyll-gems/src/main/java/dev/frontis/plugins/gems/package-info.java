/** What Jekyll's common gems do. */
@NullMarked
package dev.frontis.plugins.gems;

import org.jspecify.annotations.NullMarked;
