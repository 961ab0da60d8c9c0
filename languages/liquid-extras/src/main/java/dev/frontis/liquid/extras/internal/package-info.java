/**
 * The filters and tags that Jekyll and Bridgetown add to Liquid. They work on Liquid's own values,
 * and know of a site only what {@link dev.frontis.liquid.extras.internal.FilterSite} gives.
 */
@NullMarked
package dev.frontis.liquid.extras.internal;

import org.jspecify.annotations.NullMarked;
