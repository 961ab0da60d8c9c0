/**
 * The kramdown dialect, as Jekyll sets it up: blocks are read into flexmark's tree, then spans,
 * then the tree is written with kramdown's indentation.
 */
@NullMarked
package dev.frontis.markdown.internal.kramdown;

import org.jspecify.annotations.NullMarked;
