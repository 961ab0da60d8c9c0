/** Finds what is wrong with a site that builds: broken links, and URLs that collide. */
@NullMarked
package dev.frontis.engine.internal.check;

import org.jspecify.annotations.NullMarked;
