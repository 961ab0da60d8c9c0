/** What the pages of a versioned site have: the switch, and the notice on an old version. */
@NullMarked
package dev.frontis.plugins.versions;

import org.jspecify.annotations.NullMarked;
