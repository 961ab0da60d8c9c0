/** Front matter of any format inside a comment. */
@NullMarked
package dev.frontis.loaders.comment;

import org.jspecify.annotations.NullMarked;
