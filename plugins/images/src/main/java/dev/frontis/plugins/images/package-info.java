/** Resized images and social cards. */
@NullMarked
package dev.frontis.plugins.images;

import org.jspecify.annotations.NullMarked;
