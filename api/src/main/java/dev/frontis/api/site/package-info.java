/**
 * The extension points of a site build, which built-in features use too.
 *
 * <p>A build calls them in this order:
 *
 * <ol>
 *   <li>config: {@link Declaration}, {@link ConfigHook}, {@link ExtensionProvider}
 *   <li>read: {@link DataFormat}, {@link SiteHook#data}, {@link PermalinkPlaceholder}, {@link
 *       ReadHook}, {@link SiteHook#resources}
 *   <li>generate: {@link PageGenerator}, {@link AssetGenerator}
 *   <li>render, for each page: {@link RenderHook#beforeRender}, a {@link TemplateEngine} or Liquid
 *       with its {@link LiquidTag}s and {@link LiquidFilter}s, the {@link Converter}, {@link
 *       RenderHook#afterConvert}, the layouts, {@link RenderHook#afterRender}; at those two steps
 *       also each {@link HtmlHook}
 *   <li>at the end: {@link WriteHook} after a build, {@link Check} in a check, or a {@link Command}
 * </ol>
 *
 * <p>A few members serve only plugins that run another language's plugins, as the one for Ruby
 * does. They are as stable as the rest, but these pages leave them out. The manual lists them with
 * template engines, and their comments are in the sources.
 */
@NullMarked
package dev.frontis.api.site;

import org.jspecify.annotations.NullMarked;
