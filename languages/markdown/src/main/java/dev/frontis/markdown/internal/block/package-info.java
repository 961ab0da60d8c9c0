/** The blocks of CommonMark and GFM, read by flexmark's document parser. */
@NullMarked
package dev.frontis.markdown.internal.block;

import org.jspecify.annotations.NullMarked;
