/** Finds the checkout around a site, and runs git in it. */
@NullMarked
package dev.frontis.api.git;

import org.jspecify.annotations.NullMarked;
