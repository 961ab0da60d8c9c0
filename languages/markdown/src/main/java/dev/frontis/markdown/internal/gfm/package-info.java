/** CommonMark and GFM. */
@NullMarked
package dev.frontis.markdown.internal.gfm;

import org.jspecify.annotations.NullMarked;
