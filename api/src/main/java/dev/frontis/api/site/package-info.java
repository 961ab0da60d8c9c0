/**
 * The extension points of a site build, which built-in features use too.
 *
 * <p>A build calls them in this order: {@link dev.frontis.api.site.DataFormat}, {@link
 * dev.frontis.api.site.PermalinkPlaceholder}, {@link dev.frontis.api.site.ReadHook}, {@link
 * dev.frontis.api.site.PageGenerator}; then for each page {@link dev.frontis.api.site.LiquidTag}
 * and {@link dev.frontis.api.site.LiquidFilter}, {@link dev.frontis.api.site.Converter} and {@link
 * dev.frontis.api.site.RenderHook}; and last {@link dev.frontis.api.site.WriteHook}.
 */
@NullMarked
package dev.frontis.api.site;

import org.jspecify.annotations.NullMarked;
