/** The Markdown of GitHub and of documentation sites. */
@NullMarked
package dev.frontis.plugins.docs;

import org.jspecify.annotations.NullMarked;
